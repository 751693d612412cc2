package linear

import "github.com/labelseq/stickers/internal/engine/numeral"

// A chunk is copied in one instruction.
type chunk = [chunkLength]numeral.Digit

const (
	chunkLength = 8
	longestLeap = 2 * chunkLength // as bʲ ≤ 2¹⁶
)

// spell writes the digits of each q in turn, from every stride-th of some quotients. It may spill over two chunks.
func (l *leaps) spell(out output, quotients []int64, stride int) {
	length, count := int(l.length), (len(quotients)+stride-1)/stride
	roomy := min(count, max(0, len(out)-longestLeap)/length)
	if roomy > 0 {
		spellInChunks(out, l.spelled, length, quotients[:(roomy-1)*stride+1], stride)
	}
	for i := roomy; i < count; i++ {
		copy(out[i*length:], l.spelled[int(quotients[i*stride])*length:][:length])
	}
}

// spellInChunksPlainly is spell, for an output that has room to spill.
func spellInChunksPlainly(out, spelled []numeral.Digit, length int, quotients []int64, stride int) {
	for i, at := 0, 0; i < len(quotients); i, at = i+stride, at+length {
		from := int(quotients[i]) * length
		*(*chunk)(out[at : at+chunkLength]) = chunk(spelled[from : from+chunkLength])
		if length > chunkLength {
			*(*chunk)(out[at+chunkLength:]) = chunk(spelled[from+chunkLength:])
		}
	}
}
