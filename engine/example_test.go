package engine_test

import (
	"errors"
	"fmt"

	"github.com/glandwise/glandwise/engine"
)

// piston is the -214 piston gland of AS4716D Table 1A.
var piston = engine.Design{
	"gland": "piston", "ring": "-214", "bore": "1.241/1.243", "shaft": "1.238/1.239",
	"grooveDiameter": "0.997/0.999", "grooveWidth": "0.188/0.198",
}

func ExampleCheck() {
	result, err := engine.Check(piston)
	if err != nil {
		panic(err)
	}
	fmt.Printf("%s: squeeze %.4f to %.4f in\n", result.Verdict, result.Results.Squeeze.Min, result.Results.Squeeze.Max)
	// Output: pass: squeeze 0.0054 to 0.0243 in
}

func ExampleCheck_badInput() {
	_, err := engine.Check(piston.With(engine.Design{"shaft": "1.338/1.339"}))
	if problems := (engine.Problems{}); errors.As(err, &problems) {
		fmt.Println(problems[0].Field, "-", problems[0].Mends[0].Label)
	}
	// Output: shaft - Swap bore diameter and piston diameter
}

func ExamplePropose() {
	answer, err := engine.Propose(engine.Design{"gland": "piston", "bore": "1.241/1.243"})
	if err != nil {
		panic(err)
	}
	best := answer.Candidates[0]
	fmt.Println(best.Ring.Name, best.Basis, best.Design["grooveDiameter"], best.Design["grooveWidth"])
	// Output: -214 tabulated 0.997/0.999 0.188/0.198
}

func ExampleFind() {
	answer, err := engine.Find(piston.With(engine.Design{"ring": "", "catalogues": "as568"}))
	if err != nil {
		panic(err)
	}
	fmt.Println(answer.Candidates[0].Ring.Name)
	// Output: -214
}

func ExampleFix() {
	answer, err := engine.Fix(piston.With(engine.Design{"ring": "-216"}))
	if err != nil {
		panic(err)
	}
	fmt.Println(answer.Candidates[0].Verdict, answer.Candidates[0].Changes)
	// Output: pass [{ring -216 -214}]
}

func ExampleParseDesign() {
	design, err := engine.ParseDesign([]byte(`{"units": "mm", "bore": 28}`))
	fmt.Println(design, err)
	// Output: map[bore:28 units:mm] <nil>
}
