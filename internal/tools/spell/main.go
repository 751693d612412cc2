// Spell writes the names of many numbers in every set of the catalogue and
// of seeded random rules, for scripts/check-icu.py. Each line is one set, as JSON.
package main

import (
	"encoding/json"
	"log"
	"math/big"
	"math/rand"
	"os"

	"github.com/labelseq/stickers/internal/engine/names/language"
	"github.com/labelseq/stickers/internal/engine/names/rules"
)

type report struct {
	Tag   string            `json:"tag"`
	Rules string            `json:"rules"`
	Set   string            `json:"set"`
	End   *big.Int          `json:"end"`
	Names map[string]string `json:"names"`
}

func main() {
	output, done := json.NewEncoder(os.Stdout), map[*language.Language]bool{}
	for _, first := range language.All() {
		for _, l := range first.Sets() {
			if done[l] {
				continue
			}
			done[l] = true
			write(output, l, l.Source(), sample(l))
		}
	}
	random := rand.New(rand.NewSource(1))
	for range randomFiles {
		text := randomRules(random)
		l, err := language.FromRules(text, "")
		if err != nil { // a refusal names no number wrongly
			continue
		}
		numbers := sample(l)
		write(output, l, text, append(numbers[:150], numbers[1130:len(numbers)-800]...))
	}
}

func write(output *json.Encoder, l *language.Language, text string, numbers []*big.Int) {
	names := map[string]string{}
	for _, x := range numbers {
		if x.Sign() >= 0 && x.Cmp(l.End()) < 0 {
			names[x.String()] = l.Name(x)
		}
	}
	if err := output.Encode(report{l.Tag(), text, l.Rules().Name, l.End(), names}); err != nil {
		log.Fatal(err)
	}
}

// sample returns the small numbers, those around the base of each rule in use, and random ones of each length.
func sample(l *language.Language) []*big.Int {
	numbers := []*big.Int{new(big.Int).Sub(l.End(), big.NewInt(1))}
	for x := range int64(1130) {
		numbers = append(numbers, big.NewInt(x))
	}
	for set := range setsInUse(l.Rules(), map[*rules.Set]bool{}) {
		for _, rule := range set.Rules {
			next := new(big.Int).Add(rule.Base, rule.Divisor)
			for _, offset := range []*big.Int{big.NewInt(-1), big.NewInt(0), big.NewInt(1)} {
				numbers = append(numbers, new(big.Int).Add(rule.Base, offset), new(big.Int).Add(next, offset))
			}
		}
	}
	random := rand.New(rand.NewSource(1))
	for length := 4; length <= 19; length++ {
		for i := range 60 {
			choices := []string{"0123456789", "0000000000112", "000011258"}[i%3]
			digits := []byte{byte('1' + random.Intn(9))}
			for len(digits) < length {
				digits = append(digits, choices[random.Intn(len(choices))])
			}
			x, _ := new(big.Int).SetString(string(digits), 10)
			numbers = append(numbers, x)
		}
	}
	return numbers
}

func setsInUse(set *rules.Set, found map[*rules.Set]bool) map[*rules.Set]bool {
	if set == nil || found[set] {
		return found
	}
	found[set] = true
	for _, rule := range set.Rules {
		for _, part := range rule.Parts {
			setsInUse(part.Set, found)
		}
	}
	return found
}
