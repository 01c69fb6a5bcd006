//go:build !cgo

package store

const hasCgo = false

func trouble(error) string { return "" }

func isBusy(error) bool { return false }
