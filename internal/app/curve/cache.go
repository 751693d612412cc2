package curve

import (
	lru "github.com/hashicorp/golang-lru/v2"

	"github.com/labelseq/stickers/internal/engine/numeral/scaled"
)

// A Cache holds the results of one problem's recent searches, since one move after another needs the same.
// It is safe for concurrent use.
type Cache struct {
	story   recent[struct{}, story]
	tapes   recent[string, tape] // by their text
	typed   recent[string, tape] // by a text that is not known to have a meaning
	offsets recent[offsetKey, scaled.Number]
	ledgers recent[string, ledger] // by their anchor's text
	dots    recent[dotsKey, dots]
}

type offsetKey struct{ tape, anchor string }

type dotsKey struct {
	view View
	log  bool
	cuts int
}

// How many entries a Cache has.
const (
	cachedTapes, cachedTyped = 12, 4
	cachedShortNumbers       = 16
	cachedPictures           = 2
)

// NewCache returns an empty cache.
func NewCache() *Cache {
	return &Cache{
		newRecent[struct{}, story](1), newRecent[string, tape](cachedTapes), newRecent[string, tape](cachedTyped),
		newRecent[offsetKey, scaled.Number](cachedShortNumbers), newRecent[string, ledger](cachedShortNumbers),
		newRecent[dotsKey, dots](cachedPictures),
	}
}

// CacheBytes estimates the memory of a full Cache, for tapes of so many digits and pictures of so many columns.
// A tape that is longer than countedDigits is kept only as the way to make its digits.
func CacheBytes(digits, columns int64) int64 {
	const answers, digitBytes, dotBytes = 4, 2, 150
	tapes := (answers + cachedTapes + cachedTyped) * digitBytes * min(digits, countedDigits)
	short := min(digits, scaled.ShortDigits) / 2
	return tapes + 2*cachedShortNumbers*short + cachedPictures*columns*(dotBytes+short)
}

// A recent holds the values that were asked for last.
type recent[Key comparable, Value any] struct{ values *lru.Cache[Key, Value] }

func newRecent[Key comparable, Value any](size int) recent[Key, Value] {
	values, _ := lru.New[Key, Value](size) // the size is positive
	return recent[Key, Value]{values}
}

// get returns what compute returned for a key, if that was recently and without an error.
func (r recent[Key, Value]) get(key Key, compute func() (Value, error)) (Value, error) {
	if value, isKnown := r.values.Get(key); isKnown {
		return value, nil
	}
	value, err := compute()
	if err == nil {
		r.values.Add(key, value)
	}
	return value, err
}
