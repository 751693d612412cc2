package curve

import lru "github.com/hashicorp/golang-lru/v2"

// A Cache holds the values that were asked for last, since one move after another needs the same.
// It is safe for concurrent use.
type Cache[Key comparable, Value any] struct{ values *lru.Cache[Key, Value] }

// NewCache returns a cache of so many values.
func NewCache[Key comparable, Value any](size int) Cache[Key, Value] {
	values, _ := lru.New[Key, Value](size) // the size is positive
	return Cache[Key, Value]{values}
}

// Get returns what compute returned for a key, if that was recently and without an error.
func (c Cache[Key, Value]) Get(key Key, compute func() (Value, error)) (Value, error) {
	if value, isKnown := c.values.Get(key); isKnown {
		return value, nil
	}
	value, err := compute()
	if err == nil {
		c.values.Add(key, value)
	}
	return value, err
}
