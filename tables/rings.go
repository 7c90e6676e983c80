package tables

import (
	"math"
	"strconv"
	"strings"
	"sync"
)

// Catalogue names a list of ring sizes.
type Catalogue string

// The catalogues. All but Stock are standards.
const (
	AS568   Catalogue = "as568"
	Boss    Catalogue = "boss"
	ISO3601 Catalogue = "iso3601"
	JIS     Catalogue = "jis"
	BS4518  Catalogue = "bs4518"
	Stock   Catalogue = "stock"
)

// Catalogues lists every catalogue, standards first.
func Catalogues() []Catalogue { return []Catalogue{AS568, ISO3601, JIS, BS4518, Boss, Stock} }

// Title is the catalogue's name for people.
func (c Catalogue) Title() string {
	switch c {
	case AS568:
		return "AS568"
	case Boss:
		return "AS568 900 series"
	case ISO3601:
		return "ISO 3601 series G"
	case JIS:
		return "JIS B2401"
	case BS4518:
		return "BS 4518"
	case Stock:
		return "metric stock"
	}
	return "made to order"
}

// Ring is one size in its free state.
type Ring struct {
	Name      string
	Catalogue Catalogue
	// Dash is the AS568 number, or 0.
	Dash int
	// The tolerances are plus or minus.
	ID, IDTolerance, Section, SectionTolerance float64
	// ClassB reports that the list has no tolerance for the ring, so ISO 3601-1 class B stands in.
	ClassB bool
	// NominalRod and NominalBore are the fractional sizes an AS568 ring is sold for, or 0.
	NominalRod, NominalBore float64
}

var rings = map[Catalogue]func() []Ring{
	AS568:   sync.OnceValue(func() []Ring { return dashRings(AS568, "as568_rings") }),
	Boss:    sync.OnceValue(func() []Ring { return dashRings(Boss, "as568_boss_rings") }),
	ISO3601: seriesG,
	JIS:     sync.OnceValue(func() []Ring { return metricRings(JIS, "jis_b2401_rings") }),
	BS4518:  sync.OnceValue(func() []Ring { return metricRings(BS4518, "bs4518_rings") }),
	Stock:   sync.OnceValue(stockRings),
}

var seriesG = sync.OnceValue(func() []Ring { return metricRings(ISO3601, "iso3601_series_g_rings") })

// Rings lists a catalogue. Rings of one section stand together, by rising inside diameter.
func Rings(c Catalogue) []Ring {
	if list, ok := rings[c]; ok {
		return list()
	}
	return nil
}

var ringIndex = func() map[Catalogue]func() map[string]*Ring {
	index := map[Catalogue]func() map[string]*Ring{}
	for c, list := range rings {
		index[c] = sync.OnceValue(func() map[string]*Ring {
			all := list()
			byName := make(map[string]*Ring, len(all))
			for i := range all {
				byName[all[i].Name] = &all[i]
			}
			return byName
		})
	}
	return index
}()

// RingNamed finds a ring of one catalogue. Dash numbers are forgiven their form: -25, 025 and 25 agree.
func RingNamed(c Catalogue, name string) (Ring, bool) {
	if c == AS568 || c == Boss {
		digits := strings.TrimPrefix(name, "-")
		name = "-" + strings.Repeat("0", max(0, 3-len(digits))) + digits
	}
	if index, ok := ringIndex[c]; ok {
		if ring := index()[name]; ring != nil {
			return *ring, true
		}
	}
	return Ring{}, false
}

// MetricRing describes any size with the tolerances of ISO 3601-1 class B. Its arguments are millimetres.
func MetricRing(id, section float64) Ring {
	return Ring{
		Name:             strconv.FormatFloat(id, 'f', -1, 64) + "x" + strconv.FormatFloat(section, 'f', -1, 64),
		ID:               id / mmPerInch,
		IDTolerance:      math.Round((0.009*math.Pow(id, 0.95)+0.11)*100) / 100 / mmPerInch,
		Section:          section / mmPerInch,
		SectionTolerance: classBSectionTolerance(section) / mmPerInch,
		ClassB:           true,
	}
}

var sectionTolerances = sync.OnceValue(func() (bands [][2]float64) {
	for _, row := range Load("iso3601_section_tolerances") {
		if strings.Contains(row.Text("class"), "B") {
			bands = append(bands, [2]float64{row.Number("cs_up_to_mm"), row.Number("tol_pm_mm")})
		}
	}
	return bands
})

// classBSectionTolerance extends the table's first and last bands to sections beyond them.
func classBSectionTolerance(section float64) (tolerance float64) {
	for _, band := range sectionTolerances() {
		if tolerance = band[1]; section <= band[0] {
			break
		}
	}
	return tolerance
}

func dashRings(c Catalogue, file string) (list []Ring) {
	for _, row := range Load(file) {
		list = append(list, Ring{
			Name: "-" + row.Text("dash"), Catalogue: c, Dash: int(row.Number("dash")),
			ID: row.Length("id_in"), IDTolerance: row.Length("id_tol_in"),
			Section: row.Length("cs_in"), SectionTolerance: row.Length("cs_tol_in"),
			NominalRod: row.Length("nominal_rod_in"), NominalBore: row.Length("nominal_bore_in"),
		})
	}
	return list
}

func metricRings(c Catalogue, file string) []Ring {
	rows := Load(file)
	list := make([]Ring, len(rows))
	for i, row := range rows {
		ring := MetricRing(row.Number("id_mm"), row.Number("cs_mm"))
		ring.Catalogue = c
		if row.Has("size") {
			ring.Name = row.Text("size")
		}
		if row.Has("id_tol_mm") {
			ring.IDTolerance = row.Length("id_tol_mm")
		}
		if row.Has("cs_tol_mm") {
			ring.SectionTolerance = row.Length("cs_tol_mm")
		}
		ring.ClassB = !row.Has("id_tol_mm") || !row.Has("cs_tol_mm")
		list[i] = ring
	}
	return list
}

// stockRings leaves out the sizes that series G also has, so that one name means one ring.
func stockRings() (list []Ring) {
	standard := map[string]bool{}
	for _, ring := range seriesG() {
		standard[ring.Name] = true
	}
	for _, ring := range metricRings(Stock, "metric_stock_rings") {
		if !standard[ring.Name] {
			list = append(list, ring)
		}
	}
	return list
}
