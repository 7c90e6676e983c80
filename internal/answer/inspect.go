package answer

import (
	"slices"
	"strings"

	"github.com/glandwise/glandwise/engine/record"
	"github.com/glandwise/glandwise/internal/calc"
	"github.com/glandwise/glandwise/internal/field"
	"github.com/glandwise/glandwise/internal/geometry"
	"github.com/glandwise/glandwise/internal/housing"
	"github.com/glandwise/glandwise/internal/job"
	"github.com/glandwise/glandwise/internal/judge"
	"github.com/glandwise/glandwise/internal/measure"
)

// Inspection holds two separate answers about a part: whether it is to the drawing, and whether it seals.
type Inspection struct {
	Version  int       `json:"version"`
	Units    string    `json:"units"`
	Readings []Reading `json:"readings"`
	// ToDrawing is true if every reading is within its limits.
	ToDrawing bool `json:"toDrawing"`
	// Seals is the worst status of the checks that bear on sealing, and Findings are those that do not pass.
	Seals    record.Status  `json:"seals"`
	Findings []record.Check `json:"findings"`
	Rework   []string       `json:"rework"`
	// Result is the gland with the readings in place of the drawing's limits.
	Result record.Result `json:"result"`
}

// Reading is one measured dimension. Off is how far it lies outside the drawing: above if positive, 0 if within.
type Reading struct {
	Field    string       `json:"field"`
	Measured record.Range `json:"measured"`
	Drawing  record.Range `json:"drawing"`
	Off      float64      `json:"off"`
}

// Measurable lists the keys that an inspector can measure on a gland.
func Measurable(g *calc.Gland) (keys []string) {
	if g.Source == nil {
		for _, size := range housing.Sizes(&g.Job) {
			keys = append(keys, size.Key)
		}
		return keys
	}
	for d := geometry.Bore; d <= geometry.Runout; d++ {
		if g.Uses(d) && g.Given.Has(d) && d != geometry.Path {
			keys = append(keys, d.Key())
		}
	}
	return keys
}

// Inspect judges a part from its readings. Whatever was not measured, and the ring, may lie anywhere within its limits.
// Rework takes a search, so it is planned only on request.
func Inspect(design, measured record.Design, rework bool) (Inspection, error) {
	g, err := calc.Open(design, judge.Brief)
	if err != nil {
		return Inspection{}, err
	}
	drawing, keys := g.Result(), Measurable(g)
	measured = measured.With(nil)
	for key := range measured {
		if !slices.Contains(keys, key) {
			return Inspection{}, record.Problems{{Field: key, Message: "This drawing has no “" + key + "” to measure. It has: " + strings.Join(keys, ", ") + "."}}
		}
	}
	if len(measured) == 0 {
		return Inspection{}, record.Problems{{Field: keys[0], Message: "Give at least one measured value."}}
	}
	part := drawing.Design.With(measured)
	if g.Kind.Face() && g.Walls == geometry.IDAndOD {
		delete(part, "grooveWidth")
	}
	in := Inspection{Version: record.Version, Units: drawing.Units, ToDrawing: true, Findings: []record.Check{}, Rework: []string{}}
	if err := in.read(part, measured, &drawing, keys); err != nil {
		return in, err
	}
	if in.Result, err = calc.Check(part, judge.Brief); err != nil {
		if in.ToDrawing || !interferes(part) {
			return in, err
		}
		// Parts that will not go together are bad input on a drawing, but an ordinary thing to find at the lathe.
		in.Result, in.Seals = drawing, record.Fail
		in.Findings = append(in.Findings, record.Check{ID: "clearance", Label: "Clearance", Status: record.Fail, Message: "The parts will not go together.", Source: judge.Own})
		in.Result.Verdict, in.Result.Checks, in.Result.Design = record.Fail, in.Findings, part
		in.Result.Results, in.Result.WorstCase, in.Result.Cold, in.Result.Hot, in.Result.Pressurized = nil, nil, nil, nil, nil
	} else {
		in.Seals, in.Findings = sealing(&in.Result)
	}
	if rework && !in.ToDrawing {
		in.planRework(g, part, measured)
	}
	return in, nil
}

// interferes reports whether the shaft is a little larger than the bore, as an unfinished part is.
func interferes(part record.Design) bool {
	j, _ := job.Parse(part)
	return j.Kind.Radial() && j.Clearance().Max < 0 && j.Clearance().Max > -j.Ring.Section
}

func (in *Inspection) read(part, measured record.Design, drawing *record.Result, keys []string) error {
	j, problems := job.Parse(part)
	if problems != nil {
		return problems
	}
	for _, key := range keys {
		if measured[key] == "" {
			continue
		}
		size := j.Lengths[key].Range
		if d, ok := job.Dim(key); ok {
			size = j.Limits[d]
		}
		reading := Reading{Field: key, Measured: record.Range(size.Scale(j.Units.Out(1))), Drawing: drawing.Dimensions[key]}
		if key == "runout" || key == "gap" && reading.Drawing.Min == reading.Drawing.Max {
			reading.Drawing.Min = 0
		}
		if over := reading.Measured.Max - reading.Drawing.Max; over > measure.Noise {
			reading.Off = over
		} else if under := reading.Measured.Min - reading.Drawing.Min; under < -measure.Noise {
			reading.Off = under
		}
		in.ToDrawing = in.ToDrawing && reading.Off == 0
		in.Readings = append(in.Readings, reading)
	}
	return nil
}

// sealing sets aside the checks that are about a source's drawing rules and not about leaks.
func sealing(r *record.Result) (worst record.Status, findings []record.Check) {
	worst, findings = record.Pass, []record.Check{}
	for _, check := range r.Checks {
		bears := r.Results == nil || strings.HasSuffix(check.ID, "squeeze") || strings.HasSuffix(check.ID, "fill") ||
			slices.Contains([]string{"stretch", "binding", "extrusion", "groove-width"}, check.ID) || check.ID == "clearance" && r.Results.Clearance.Min < 0
		if bears && (check.Status == record.Warn || check.Status == record.Fail) {
			if findings = append(findings, check); worst != record.Fail {
				worst = check.Status
			}
		}
	}
	return worst, findings
}

func (in *Inspection) planRework(g *calc.Gland, part, measured record.Design) {
	u := g.Units
	length := func(v float64) measure.Length { return v / u.Out(1) }
	overcut := false
	for _, reading := range in.Readings {
		d, isDim := job.Dim(reading.Field)
		sign, label := 1.0, strings.ToLower(field.Label(reading.Field, g.Kind))
		if isDim {
			sign = g.CutSign(d)
		}
		limits := measure.Range{Min: length(reading.Drawing.Min), Max: length(reading.Drawing.Max)}
		switch {
		case reading.Off == 0 || reading.Field == "runout" || reading.Field == "gap" || reading.Field == "ball":
		case reading.Off*sign < 0:
			in.Rework = append(in.Rework, "There is metal left: take at least "+u.Length(length(-reading.Off*sign))+" more off the "+label+", to "+u.Dimension(limits)+".")
		default:
			overcut = true
			if suit := toSuit(g, part, measured, d, length(reading.Off)); suit != "" {
				in.Rework = append(in.Rework, suit)
			}
		}
	}
	if !overcut || in.Seals == record.Pass {
		return
	}
	fixes, err := Fix(part.With(record.Design{"made": "yes", "locked": "bore,shaft"}), judge.Brief)
	if err == nil {
		for _, fix := range fixes.Candidates[:min(len(fixes.Candidates), 2)] {
			in.Rework = append(in.Rework, "With another ring, or by removing metal: "+fix.Reason)
		}
	}
	if len(in.Rework) == 0 {
		in.Rework = append(in.Rework, "No rework that removes metal, and no other ring, makes this part pass.")
	}
}

// toSuit moves the diameters that were not measured by as much as a measured one is out, and checks the outcome.
func toSuit(g *calc.Gland, part, measured record.Design, out geometry.Dim, off measure.Length) string {
	if !g.Kind.Radial() || out < geometry.Bore || out > geometry.GrooveDiameter {
		return ""
	}
	u, keys := g.Units, record.Design{}
	shift := measure.Ceil(max(off, -off), u.Step())
	if off < 0 {
		shift = -shift
	}
	var cuts []string
	for _, d := range [...]geometry.Dim{geometry.GrooveDiameter, geometry.Bore, geometry.Shaft} {
		if g.Given.Has(d) && measured[d.Key()] == "" {
			limits := u.ToDigit(g.Limits[d].Shift(shift))
			keys[d.Key()], cuts = u.Entry(limits), append(cuts, "the "+g.Phrase(d)+" "+u.Dimension(limits))
		}
	}
	result, err := calc.Check(part.With(keys), judge.Brief)
	if err != nil || cuts == nil {
		return ""
	}
	if seals, _ := sealing(&result); seals == record.Fail {
		return ""
	}
	return "To suit this " + g.Phrase(out) + ", make " + strings.Join(cuts, " and ") + ". Squeeze is then " +
		g.Span(judge.SqueezePercent, measure.Range(result.Results.SqueezePercent)) + judge.If(result.Verdict == record.Pass, ".", ", with findings on "+calc.Findings(&result)+".") +
		" Mark the parts as a matched set."
}
