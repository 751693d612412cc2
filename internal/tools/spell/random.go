package main

import (
	"fmt"
	"math/rand"
	"strings"
)

const randomFiles = 2000

// randomRules writes up to three sets, in the syntax that ICU 72 has. A set calls only itself and those before.
func randomRules(random *rand.Rand) string {
	pick := func(choices ...string) string { return choices[random.Intn(len(choices))] }
	var text strings.Builder
	var earlier []string
	sets := 1 + random.Intn(3)
	for set := range sets {
		name := fmt.Sprint(pick("%", "%%"), "set", set)
		if set == sets-1 {
			name = "%main"
		}
		if sets > 1 || random.Intn(2) == 0 {
			text.WriteString(name + pick(":\n", ": ", ":"))
		}
		for base, rules := 0, 3+random.Intn(14); rules > 0 && base < 1e7; rules-- {
			label := ""
			if base > 1 && random.Intn(3) > 0 {
				base = randomBase(random, base+1) // brackets may have taken one up
				label = fmt.Sprint(base, pick("", "", "", "", "/2", "/3", "/20", "/100", ">"), pick(": ", ":", ":  "))
			}
			text.WriteString(label + randomBody(random, base, earlier) + pick(";\n", "; ", ";"))
			base++
		}
		text.WriteString("100,000,000: =0=;\n")
		earlier = append(earlier, name)
	}
	return text.String()
}

// randomBase returns one from least on, which is often round.
func randomBase(random *rand.Rand, least int) int {
	step := []int{1, 1, 4, 5, 10, 10, 20, 100, 1000}[random.Intn(9)]
	for step*100 < least {
		step *= 10
	}
	return (least + step - 1) / step * step
}

func randomBody(random *rand.Rand, base int, sets []string) string {
	pick := func(choices ...string) string { return choices[random.Intn(len(choices))] }
	word := func() string { return pick("a", "b", "c", "de", "f g", "h-", "", "é", " i", "j ") }
	quotient, remainder := pick("", "", "$(cardinal,one{k}other{l})$", "$(ordinal,two{m}few{n}other{o})$"), word()
	if base > 1 && random.Intn(4) > 0 {
		remainder += pick(">>", ">>", ">>", ">>>")
	}
	if base >= 10 && random.Intn(2) == 0 {
		quotient += "<<"
	}
	if len(sets) > 0 && random.Intn(3) == 0 {
		set := pick(sets...)
		quotient, remainder = pick(quotient, "<"+set+"<", "="+set+"="), pick(remainder, ">"+set+">")
	}
	if random.Intn(2) == 0 {
		remainder = "[" + remainder + "]"
	}
	if random.Intn(5) == 0 {
		quotient, remainder = remainder, quotient
	}
	return pick("", "", "", "'", "' ") + quotient + pick("p", "q", "r") + word() + remainder + word()
}
