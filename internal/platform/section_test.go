package platform

import "testing"

func TestSectionsAreRead(t *testing.T) {
	const worksheet = "Identifier,Full name,Email address,Status,Group,Grade,Maximum Grade\n" +
		"Participant 7,Ann Sample,ann@example.edu,No submission,"
	const gradebook = "Student,ID,SIS User ID,SIS Login ID,Section\n"
	const participants = "First name,Last name,ID number,Email address,Groups\n"
	for roster, want := range map[string]string{
		"id,name\n1,Ann\n":                             "",
		"id,Section\n1, Lab   A \n":                    "Lab A",
		"id,group,section\n1,Red,007\n":                "007",
		"id,section\n1,2.0\n":                          "2",
		"id,section\n1,2.0\n2,2.1\n":                   "2.0",
		"Matrikelnummer;Übungsgruppe\n1;Mo 10\n":       "Mo 10",
		gradebook + "\"Sample, Ann\",11,s1,ann,CS 1\n": "CS 1",
		participants + "Ann,Sample,1,a@b.c,\"A, B\"\n": "A, B",
		worksheet + "Tuesday,,10.00\n":                 "Tuesday",
		worksheet + "Default group,,10.00\n":           "",
	} {
		students, err := rosterOf(t, roster)
		if err != nil || students[0].Section != want {
			t.Errorf("%q: got %+v, %v; want the section %q", roster, students, err, want)
		}
	}
}

func TestWorksheetWithoutNamesGivesNone(t *testing.T) {
	students, err := rosterOf(t, "Identifier,Email address,Status,Grade,Maximum Grade\nParticipant 7,a@b.c,,,10.00\n")
	if err != nil || students[0].Name != "" || students[0].Email != "a@b.c" {
		t.Errorf("got %+v, %v", students, err)
	}
}
