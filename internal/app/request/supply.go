package request

// LargestPack returns the most that a tape brings of any one sticker or set.
func (s Sheet) LargestPack() (most int64) {
	piles, _ := s.piles() // a sheet without meaning brings nothing
	for _, pile := range piles {
		most = max(most, pile.Pack)
	}
	return most
}
