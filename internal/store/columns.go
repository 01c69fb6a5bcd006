package store

import (
	"database/sql/driver"
	"encoding/json"
	"reflect"
	"time"
)

// asJSON is a column that holds a value as JSON, or NULL for the zero value.
type asJSON[T any] struct{ value *T }

func (c asJSON[T]) Value() (driver.Value, error) {
	if reflect.ValueOf(c.value).Elem().IsZero() {
		return nil, nil
	}
	data, err := json.Marshal(c.value)
	return string(data), err
}

func (c asJSON[T]) Scan(source any) error {
	if text, ok := source.(string); ok {
		return json.Unmarshal([]byte(text), c.value)
	}
	return nil
}

func jsonOf[T any](value *T) asJSON[T] { return asJSON[T]{value} }

// asTime is a column that holds a time in UTC, or NULL for none.
type asTime struct{ value *time.Time }

func (c asTime) Value() (driver.Value, error) {
	if c.value.IsZero() {
		return nil, nil
	}
	return c.value.UTC().Format(time.RFC3339), nil
}

func (c asTime) Scan(source any) (err error) {
	if text, ok := source.(string); ok {
		*c.value, err = time.Parse(time.RFC3339, text)
	}
	return err
}

// each runs a query and calls scan for each row with a function that reads it.
func (tx *Tx) each(query string, values []any, row func(scan func(...any) error) error) error {
	if err := tx.flush(); err != nil {
		return err
	}
	statement, err := tx.prepared(query)
	if err != nil {
		return err
	}
	rows, err := statement.Query(values...)
	if err != nil {
		return err
	}
	defer rows.Close()
	for rows.Next() {
		if err := row(rows.Scan); err != nil {
			return err
		}
	}
	return rows.Err()
}

// all collects a query's rows, each scanned into the places that columns gives.
func all[T any](tx *Tx, columns func(*T) []any, query string, values ...any) ([]T, error) {
	var found []T
	err := tx.each(query, values, func(scan func(...any) error) error {
		found = append(found, *new(T))
		return scan(columns(&found[len(found)-1])...)
	})
	return found, err
}
