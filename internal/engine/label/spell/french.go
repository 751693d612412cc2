package spell

var french = Language{Tag: "fr", Title: "French", accents: "é", words: frenchGroup}

var (
	frenchUnits = [20]string{"", "un", "deux", "trois", "quatre", "cinq", "six", "sept", "huit", "neuf", "dix",
		"onze", "douze", "treize", "quatorze", "quinze", "seize", "dix-sept", "dix-huit", "dix-neuf"}
	frenchDecades = [10]string{2: "vingt", "trente", "quarante", "cinquante", "soixante", 8: "quatre-vingt"}
	frenchStems   = [Groups / 2]string{1: "mill", "bill", "trill", "quadrill", "quintill", "sextill", "septill",
		"octill", "nonill", "décill"}
)

// "Vingt" and "cent" take an s when they are multiplied and no numeral follows.
// "Mille" is a numeral, but "million" and the higher scales are nouns.
func frenchGroup(value, level int, _ bool) string {
	switch {
	case value == 0:
		return ""
	case level == 0:
		return frenchHundreds(value, "s")
	case level == 1 && value == 1:
		return "mille "
	case level == 1:
		return frenchHundreds(value, "") + " mille "
	}
	scale := frenchStems[level/2] + [2]string{"ion", "iard"}[level%2]
	if value > 1 {
		scale += "s"
	}
	return frenchHundreds(value, "s") + " " + scale + " "
}

func frenchHundreds(value int, plural string) string {
	hundreds, tens := value/100, frenchTens(value%100, plural)
	switch {
	case hundreds == 0:
		return tens
	case hundreds == 1:
		return join("cent", " ", tens)
	case tens == "":
		return frenchUnits[hundreds] + " cent" + plural
	}
	return frenchUnits[hundreds] + " cent " + tens
}

func frenchTens(value int, plural string) string {
	decade := value / 10
	if frenchDecades[decade] == "" { // 0, 10, 70 and 90 count on from an even decade
		decade -= decade % 2
	}
	switch unit := value - 10*decade; {
	case value == 80:
		return frenchDecades[decade] + plural
	case unit%10 == 1 && decade < 8:
		return join(frenchDecades[decade], " et ", frenchUnits[unit])
	default:
		return join(frenchDecades[decade], "-", frenchUnits[unit])
	}
}
