// Package crosscheck has only tests. They hold the solvers, the counters and
// brute force against each other wherever two of them reach.
package crosscheck
