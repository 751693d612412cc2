package recount

import (
	"context"
	"errors"
	"math/big"
	"math/rand"
	"strings"
	"sync"
	"testing"

	"github.com/labelseq/stickers/internal/engine/names/language"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// The tests of package compile hold the counter against brute force and the solver in every language.

func lookup(t testing.TB, tag string) *language.Language {
	l, err := language.Lookup(tag)
	if err != nil {
		t.Fatal(err)
	}
	return l
}

// Project Euler's problem 17 asks for this count.
func TestLettersUpToOneThousand(t *testing.T) {
	got, err := New(lookup(t, "en-GB"), language.Sticker{AnyOf: true}).Count(t.Context(), numeral.FromInt(1000))
	if err != nil || got.Big().Int64() != 21124 {
		t.Errorf("got %v, %v", got.Big(), err)
	}
}

func TestEveryCountFromSeveralGoroutines(t *testing.T) {
	l := lookup(t, "pt")
	counter := New(l, language.Sticker{Letters: []rune("le")})
	var group sync.WaitGroup
	for turn := range int64(2) {
		group.Go(func() {
			want := 0
			for x := range int64(1400) {
				if x > 0 {
					want += strings.Count(string(l.Letters(l.Name(big.NewInt(x)))), "le")
				}
				if x%2 != turn {
					continue
				}
				got, err := counter.Count(t.Context(), numeral.FromInt(x))
				if err != nil || got.Big().Int64() != int64(want) {
					t.Errorf("f(%d) = %v, %v; want %d", x, got.Big(), err, want)
					return
				}
			}
		})
	}
	group.Wait()
}

func TestRefusals(t *testing.T) {
	counter := New(lookup(t, "roman"), language.Sticker{Letters: []rune("x")})
	if _, err := counter.Count(t.Context(), numeral.FromInt(4000)); !refusal.IsInput(err) {
		t.Errorf("past the end: %v", err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := counter.Count(ctx, numeral.FromInt(3999)); !errors.Is(err, context.Canceled) {
		t.Errorf("cancelled: %v", err)
	}
	empty := New(lookup(t, "roman"), language.Sticker{})
	if _, err := empty.Count(t.Context(), numeral.FromInt(1)); !refusal.IsInput(err) {
		t.Errorf("no sticker: %v", err)
	}
}

func BenchmarkCount(b *testing.B) {
	for _, tag := range []string{"en", "pt", "pt-PT", "ru", "pl/ordinal-masculine"} {
		l := lookup(b, tag)
		counter := New(l, language.Sticker{Letters: l.Letters(l.Name(big.NewInt(1)))[:1]})
		b.Run(tag, func(b *testing.B) {
			random := rand.New(rand.NewSource(1))
			for b.Loop() {
				x := numeral.FromBig(new(big.Int).Rand(random, l.End()))
				if _, err := counter.Count(b.Context(), x); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
