package measure

import (
	"strings"
	"sync"

	"github.com/glandwise/glandwise/tables"
)

// LargestFit is the size at which the ISO 286 tables here end.
const LargestFit = 500 * Millimetre

type fitBand struct {
	upTo               Length
	grades, deviations tables.Row
}

var fitBands = sync.OnceValue(func() (bands []fitBand) {
	deviations := tables.Load("iso286_deviations")
	for i, grades := range tables.Load("iso286_grades") {
		bands = append(bands, fitBand{grades.Length("up_to_mm"), grades, deviations[i]})
	}
	return bands
})

func isHoleClass(class string) bool { return class[0] >= 'A' && class[0] <= 'Z' }

// Fit gives the limits of an ISO 286 class such as "H8" or "f7". A size past LargestFit takes the last band.
func Fit(size Length, class string) (Range, error) {
	var band fitBand
	for _, band = range fitBands() {
		if size <= band.upTo+Noise {
			break
		}
	}
	letter := strings.TrimRight(class, "0123456789")
	grade := class[len(letter):]
	if column := "IT" + grade + "_um"; band.grades.Has(column) {
		tolerance := band.grades.Number(column) * micrometre
		deviation := func(column string) Length { return size + band.deviations.Number(column)*micrometre }
		switch {
		case strings.EqualFold(letter, "js"):
			return Around(size, tolerance/2), nil
		case band.deviations.Has(letter + "_es_um"):
			return From(deviation(letter+"_es_um"), -tolerance), nil
		case band.deviations.Has(letter + "_EI_um"):
			return From(deviation(letter+"_EI_um"), tolerance), nil
		case letter == "k" && len(grade) == 1 && grade <= "7":
			return From(deviation("k_ei_um_IT4_to_IT7"), tolerance), nil
		}
	}
	return Range{}, Mistaken("The fit " + class + " is not in the tables here: holes D to H and JS, shafts d to h and js, in grades 4 to 13, and k4 to k7. Give its limits instead.")
}
