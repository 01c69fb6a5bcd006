# What an autograder says of an upload that it does not mark.
upload-no-user: "The platform did not say whose submission this is ({reason:english}). Tell your instructor."
upload-not-enrolled: "`{user}` is not on the roster of `{assignment}`, so nothing was marked. Ask your instructor to add you."
upload-no-sheet: "No answer sheet was handed in. Upload the answers.yaml that you were given, filled in."
upload-two-sheets: "Both `{one}` and `{other}` hold answers, so neither was marked. Upload only one."
upload-other-student: "You are `{student}`, but `{file}` is the sheet of `{other}`, so it was not marked. Upload your own sheet."
upload-replaced: "`{file}` is for a variant that has been replaced, so it was not marked. Ask your instructor for your new sheet."
