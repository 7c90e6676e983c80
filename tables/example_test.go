package tables_test

import (
	"fmt"

	"github.com/glandwise/glandwise/tables"
)

func ExampleRingNamed() {
	ring, _ := tables.RingNamed(tables.AS568, "25")
	fmt.Println(ring.Name, ring.ID, ring.Section, ring.SectionTolerance)
	// Output: -025 1.176 0.07 0.003
}

func ExampleRings() {
	fmt.Println(len(tables.Rings(tables.AS568)))
	// Output: 349
}
