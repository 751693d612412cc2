// Package benchmarks has only benchmarks. Each reports ratios between things
// that it measures in the same run; docs/performance.md has the figures.
package benchmarks
