// Package web runs the servers in the folders below it.
package web

import (
	"context"
	"net"
	"net/http"
	"time"
)

// patience bounds a slow client, and the wait for running requests on shutting down.
const patience = 30 * time.Second

// Serve answers requests until the context ends, and then lets those that are running finish.
func Serve(ctx context.Context, listener net.Listener, handler http.Handler) error {
	server := &http.Server{
		Handler:           handler,
		MaxHeaderBytes:    16 << 10,
		ReadHeaderTimeout: patience / 3,
		ReadTimeout:       patience,
		WriteTimeout:      2 * patience,
		IdleTimeout:       patience,
	}
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(listener) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	waiting, cancel := context.WithTimeout(context.WithoutCancel(ctx), patience)
	defer cancel()
	return server.Shutdown(waiting)
}
