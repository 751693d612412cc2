//go:build !amd64 || purego

package transform

var fastest kernels = plain{}
