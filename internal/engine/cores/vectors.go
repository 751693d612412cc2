package cores

import "golang.org/x/sys/cpu"

// HaveVectors reports whether the cores can run our assembly.
var HaveVectors = cpu.X86.HasAVX2 && cpu.X86.HasFMA
