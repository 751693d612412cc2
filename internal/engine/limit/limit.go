// Package limit holds the sizes past which work is refused. docs/limits.md explains them.
package limit

import "math"

// Of a problem.
const (
	Pack          = 1_000_000_000_000_000 // below 2⁵³, so JSON can hold it as a number
	StickerDigits = 1000                  // in bases from 2
	Width         = 1000
	Weight        = 1_000_000
	LetterWeight  = 1000    // where each letter has its own
	LeadingDigits = 10_000  // that can be asked for
	RuleBytes     = 1 << 20 // of a file of rules
	SpareDigits   = 1_000_000
	ShortDigits   = 2000 // of a stock, a count to reach, and a spare with unary or spelled-out labels
)

// MaxDigits is the most that the limit on digits can be raised to. With 32 bits it is lower,
// so that an int can count a decimal number's bits, and the bytes of a few copies.
const MaxDigits = min(100_000_000_000, math.MaxInt/8)

// ShortenedDigits is the default limit on digits where no long number is printed whole: ten digits in a decimal
// sticker.
const ShortenedDigits = min(11_000_000_000, MaxDigits)

// Of a method.
const (
	SearchPack       = 100_000         // with digit labels, where some searches take time quadratic in the pack
	TableWork        = 2_000_000_000   // levels × counts × digits, where each digit has its own weight
	TableBytes       = 450 << 20       // the general solver's tables
	CountWork        = 150_000_000_000 // passes × digits × bits, for a count whose time is quadratic
	VerifyDigits     = 1_100_000_000   // of a tape that is recounted, at 6 bytes each
	UnaryDigits      = 1_000_000       // of a tape that is counted or drawn in unary
	PaperDigits      = 2500            // of an answer by the paper's method
	PaperCountDigits = 10_000          // of a tape that is counted by the paper's method
)

// ConversionBytes is the most memory for printing a number whole in another base than its own.
const ConversionBytes int64 = min(2<<30, math.MaxInt/2)

// CountsOnLine is the most for a file of ranges.
const CountsOnLine = 100_000

// Of a sweep.
const (
	Rows   = 100_000_000
	Shards = 1_000_000
	Jobs   = 4096
)

// Of a request to the explorer.
const (
	ServedDigits   = 1_100_000   // of an input, or of an answer that is sent whole: six decimal digits in a sticker
	ShownDigits    = 110_000_000 // of an answer that is sent shortened: eight decimal digits in a sticker
	RequestBytes   = 64 << 10
	ResponseBytes  = 32 << 20 // of the numbers in a list or a file
	ServedTerms    = 10_000   // in a list
	ServedOffset   = 100_000  // solutions passed over before a list
	ServedStickers = 1000     // in a range that is counted
	ServedColumns  = 2000
	ServedSeconds  = 30
	WatchedSeconds = 600       // for a client that follows the progress, and so can give up
	ServerBytes    = 520 << 20 // of memory for all requests together
)
