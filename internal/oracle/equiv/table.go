package equiv

// table maps keys to small numbers, by open addressing. Nearly all of a hard comparison is such lookups, and it takes
// half as long with this as with a Go map.
type table[V ~int32] struct {
	// slots has a power of two for its length, and is at most half full.
	slots []slot[V]
	used  int
}

type slot[V ~int32] struct {
	key   uint64
	value V
}

// freeKey marks a slot that is not in use.
const freeKey = 0

// pairKey is the key of two numbers that are not negative. It adds one so as not to be freeKey.
func pairKey[A, B ~int32](a A, b B) uint64 {
	high := uint64(uint32(a)) << 32
	low := uint64(uint32(b))
	return (high | low) + 1
}

// find gives the key's slot, or the free one where it belongs.
func (t *table[V]) find(key uint64) *slot[V] {
	const golden = 0x9e3779b97f4a7c15 // 2⁶⁴ over the golden ratio, which scatters keys that are close together
	mask := uint64(len(t.slots) - 1)
	for i := (key * golden) >> 32; ; i++ {
		s := &t.slots[i&mask]
		if s.key == key || s.key == freeKey {
			return s
		}
	}
}

func (t *table[V]) get(key uint64) (value V, isKnown bool) {
	if t.slots == nil {
		return 0, false
	}
	s := t.find(key)
	return s.value, s.key != freeKey
}

// add puts in a key that is not there.
func (t *table[V]) add(key uint64, value V) {
	t.used++
	if 2*t.used > len(t.slots) {
		t.enlarge()
	}
	*t.find(key) = slot[V]{key: key, value: value}
}

func (t *table[V]) enlarge() {
	const (
		fewestSlots = 64
		growth      = 4
	)
	old := t.slots
	t.slots = make([]slot[V], max(fewestSlots, growth*len(old)))
	for _, s := range old {
		if s.key != freeKey {
			*t.find(s.key) = s
		}
	}
}
