// Trace lines for `pathproof gate --trace PAPER`. Other runs of the gate pass over them.

package main

import (
	"bufio"
	"fmt"
	"math"
	"os"
	"reflect"
	"strconv"
)

// The answer goes this way too, so that it stays behind the trace.
var out = bufio.NewWriterSize(os.Stdout, 1<<16)

// trace prints one line. A slice gives a field for each member, a map one for each key (but not
// for a key that maps to false), and math.Inf(1) gives `inf`.
//
//	trace("call", level, bound, sources)
//	trace("pivots", pivots, "/", visited)
func trace(name string, fields ...any) {
	printLine("@"+name, fields)
}

func printLine(fields ...any) {
	printField(reflect.ValueOf(fields))
	out.WriteByte('\n')
}

func printField(field reflect.Value) {
	switch field.Kind() {
	case reflect.Interface:
		printField(field.Elem())
	case reflect.Slice, reflect.Array:
		for i := 0; i < field.Len(); i++ {
			printField(field.Index(i))
		}
	case reflect.Map:
		for entry := field.MapRange(); entry.Next(); {
			if entry.Value().Kind() != reflect.Bool || entry.Value().Bool() {
				printField(entry.Key())
			}
		}
	case reflect.Float32, reflect.Float64:
		if math.IsInf(field.Float(), 1) {
			out.WriteString("inf ")
		} else {
			out.WriteString(strconv.FormatFloat(field.Float(), 'f', -1, 64) + " ")
		}
	default:
		fmt.Fprintf(out, "%v ", field)
	}
}
