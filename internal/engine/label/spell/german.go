package spell

var german = Language{Tag: "de", Title: "German", accents: "ßöü", words: germanGroup}

var (
	germanUnits = [20]string{"", "ein", "zwei", "drei", "vier", "fünf", "sechs", "sieben", "acht", "neun", "zehn",
		"elf", "zwölf", "dreizehn", "vierzehn", "fünfzehn", "sechzehn", "siebzehn", "achtzehn", "neunzehn"}
	germanDecades = [10]string{2: "zwanzig", "dreißig", "vierzig", "fünfzig", "sechzig", "siebzig", "achtzig", "neunzig"}
	germanStems   = [Groups / 2]string{1: "Mill", "Bill", "Trill", "Quadrill", "Quintill", "Sextill", "Septill",
		"Oktill", "Nonill", "Dezill"}
)

// A final one is "eins" at the end of a name, "ein" before "tausend", and
// "eine" before Million and the higher scales, which are feminine nouns.
func germanGroup(value, level int, _ bool) string {
	switch {
	case value == 0:
		return ""
	case level == 0:
		return germanHundreds(value, "eins")
	case level == 1:
		return germanHundreds(value, "ein") + "tausend"
	}
	one, many := "ion", "ionen"
	if level%2 == 1 {
		one, many = "iarde", "iarden"
	}
	if value == 1 {
		return "eine " + germanStems[level/2] + one + " "
	}
	return germanHundreds(value, "eine") + " " + germanStems[level/2] + many + " "
}

func germanHundreds(value int, one string) string {
	words := ""
	if value >= 100 {
		words = germanUnits[value/100] + "hundert"
	}
	switch value %= 100; {
	case value == 1:
		return words + one
	case value < 20:
		return words + germanUnits[value]
	}
	return words + join(germanUnits[value%10], "und", germanDecades[value/10])
}
