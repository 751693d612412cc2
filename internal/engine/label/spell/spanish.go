package spell

// Spanish names six digits at a time: "dos mil tres millones". So a group of
// zeros still says "millones" after its thousands, which is what the mark tells.
var spanish = Language{
	Tag:     "es",
	Title:   "Spanish",
	accents: "éóú",
	words:   spanishGroup,
	mark:    func(value, level int, _ bool) bool { return level%2 == 1 && value > 0 },
}

var (
	spanishUnits = [30]string{"", "uno", "dos", "tres", "cuatro", "cinco", "seis", "siete", "ocho", "nueve", "diez",
		"once", "doce", "trece", "catorce", "quince", "dieciséis", "diecisiete", "dieciocho", "diecinueve", "veinte",
		"veintiuno", "veintidós", "veintitrés", "veinticuatro", "veinticinco", "veintiséis", "veintisiete",
		"veintiocho", "veintinueve"}
	spanishDecades   = [10]string{3: "treinta", "cuarenta", "cincuenta", "sesenta", "setenta", "ochenta", "noventa"}
	spanishCenturies = [10]string{"", "ciento", "doscientos", "trescientos", "cuatrocientos", "quinientos",
		"seiscientos", "setecientos", "ochocientos", "novecientos"}
	spanishStems = [Groups / 2]string{1: "mill", "bill", "trill", "cuatrill", "quintill", "sextill", "septill",
		"octill", "nonill", "decill"}
)

func spanishGroup(value, level int, afterThousands bool) string {
	words := spanishHundreds(value, level > 0)
	switch {
	case level == 0 || value == 0 && !afterThousands:
		return words
	case level%2 == 1 && value == 1:
		return "mil "
	case level%2 == 1:
		return words + " mil "
	case value == 1 && !afterThousands:
		return "un " + spanishStems[level/2] + "ón "
	}
	return join(words, " ", spanishStems[level/2]+"ones ")
}

// Before "mil" or a scale, "uno" loses its last letter.
func spanishHundreds(value int, beforeScale bool) string {
	if value == 100 {
		return "cien"
	}
	decade, unit := "", value%100
	if unit >= len(spanishUnits) {
		decade, unit = spanishDecades[unit/10], unit%10
	}
	word := spanishUnits[unit]
	switch {
	case beforeScale && unit == 1:
		word = "un"
	case beforeScale && unit == 21:
		word = "veintiún"
	}
	return join(spanishCenturies[value/100], " ", join(decade, " y ", word))
}
