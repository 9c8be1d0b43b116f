# Bazbin's own comparison of a drawing with the model. It stands on the demand that strength be at least that required.
- {id: beam.matches-model, like: mabhas9-1399, clause: Strength, evidence: recalled, when: {kind: beam, mismatch: size}}
- {id: beam.matches-model, like: mabhas9-1399, clause: Strength, evidence: recalled, when: {kind: beam, mismatch: strength}}
- {id: column.matches-model, like: mabhas9-1399, clause: Strength, evidence: recalled, when: {kind: column, mismatch: size}}
- {id: column.matches-model, like: mabhas9-1399, clause: Strength, evidence: recalled, when: {kind: column, mismatch: strength}}
- {id: column.matches-model, like: mabhas9-1399, clause: Strength, evidence: recalled, when: {kind: column, mismatch: steel}}
- {id: wall.matches-model, like: mabhas9-1399, clause: Strength, evidence: recalled, when: {kind: wall, mismatch: size}}
- {id: wall.matches-model, like: mabhas9-1399, clause: Strength, evidence: recalled, when: {kind: wall, mismatch: strength}}
