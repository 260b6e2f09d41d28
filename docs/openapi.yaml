openapi: 3.1.0
info:
  title: Matchmaker
  version: "1"
  description: >
    Finds the best couples from speed-dating answers, and hosts evenings. A later release may add fields to any response.
    API Gateway itself answers 401, 403, 413 and 429 with a plain `{ "message": … }`.
  license: { name: MIT, identifier: MIT }
security: [{ token: [] }]

paths:
  /:
    get:
      summary: The organiser's page. It isn't there with IAM auth.
      security: []
      responses: { "200": { $ref: "#/components/responses/Page" } }
    head:
      summary: The page's headers, for an uptime check.
      security: []
      responses: { "200": { description: The page is there. } }

  /matchings:
    post:
      summary: Stores a file, solves it, and answers with the result.
      parameters:
        - $ref: "#/components/parameters/options"
        - $ref: "#/components/parameters/format"
        - $ref: "#/components/parameters/filename"
      requestBody: { $ref: "#/components/requestBodies/Files" }
      responses:
        "201": { $ref: "#/components/responses/Output" }
        "303": { $ref: "#/components/responses/LargeOutput" }
        "422": { $ref: "#/components/responses/Refusal" }
        default: { $ref: "#/components/responses/Problem" }
    get:
      summary: Lists the inputs that came through the API, newest first.
      parameters:
        - { name: limit, in: query, schema: { type: integer, minimum: 1, maximum: 100, default: 20 } }
        - { name: cursor, in: query, description: The `next` of the page before., schema: { type: string } }
      responses:
        "200":
          description: One page.
          content:
            application/json:
              schema:
                type: object
                required: [matchings]
                properties:
                  matchings: { type: array, items: { $ref: "#/components/schemas/Listed" } }
                  next: { type: string }
        default: { $ref: "#/components/responses/Problem" }

  /matchings/{id}:
    parameters: [{ $ref: "#/components/parameters/id" }]
    get:
      summary: A stored result.
      parameters: [{ $ref: "#/components/parameters/format" }]
      responses:
        "200": { $ref: "#/components/responses/Output" }
        "202":
          description: It isn't solved yet. Ask again after `Retry-After`.
          content:
            application/json:
              schema:
                { type: object, required: [id, state], properties: { id: { type: string }, state: { const: pending } } }
        "303": { $ref: "#/components/responses/LargeOutput" }
        "422": { $ref: "#/components/responses/Refusal" }
        default: { $ref: "#/components/responses/Problem" }
    patch:
      summary: Replaces all the options of a stored input, and solves it again. An upload is then pending.
      parameters: [{ $ref: "#/components/parameters/options" }]
      responses:
        "200": { $ref: "#/components/responses/Status" }
        default: { $ref: "#/components/responses/Problem" }
    delete:
      summary: Erases the input and its results, with their old versions. It is safe to repeat.
      responses:
        "204": { description: Erased. }
        default: { $ref: "#/components/responses/Problem" }

  /matchings/{id}/status:
    parameters: [{ $ref: "#/components/parameters/id" }]
    get:
      summary: An input's state and options.
      responses:
        "200": { $ref: "#/components/responses/Status" }
        default: { $ref: "#/components/responses/Problem" }

  /matchings/{id}/outcomes:
    parameters: [{ $ref: "#/components/parameters/id" }]
    get:
      summary: What other values of `matches` and of `least` would give. It stores nothing.
      responses:
        "200":
          description: Both lists are empty for an input that isn't solved, or is over 5 MB or 50,000 pairs.
          content:
            application/json:
              schema:
                type: object
                required: [matches, least]
                properties:
                  matches: { type: array, items: { $ref: "#/components/schemas/Outcome" } }
                  least: { type: array, items: { $ref: "#/components/schemas/Outcome" } }
        default: { $ref: "#/components/responses/Problem" }

  /uploads:
    post:
      summary: Gives a form that uploads one large file straight to the bucket.
      parameters: [{ $ref: "#/components/parameters/options" }, { $ref: "#/components/parameters/filename" }]
      responses:
        "201":
          description: Post `fields` and then `file` to `url`, and poll `/matchings/{id}`.
          content:
            application/json:
              schema:
                type: object
                required: [id, url, fields, maxBytes, expiresIn]
                properties:
                  id: { type: string }
                  url: { type: string }
                  fields: { type: object, additionalProperties: { type: string } }
                  maxBytes: { type: integer }
                  expiresIn: { type: integer, description: Seconds. }
        default: { $ref: "#/components/responses/Problem" }

  /guest-lists:
    post:
      summary: Reads a guest list from a spreadsheet, or from names a line each. It stores nothing.
      parameters:
        - {
            name: means,
            in: query,
            schema: { type: string },
            description: "ABOUT=CHOICE, to answer a question. It may be repeated.",
          }
        - name: columns
          in: query
          schema: { type: string }
          description: ROLE=HEADER,... The roles are name, surname, contact, group, seeks, also, stays, age, ages and status.
      requestBody: { $ref: "#/components/requestBodies/Files" }
      responses:
        "200":
          description: Guests for `POST /evenings`.
          content:
            application/json:
              schema:
                type: object
                required: [guests, warnings, reading]
                properties:
                  guests:
                    type: array
                    items:
                      type: object
                      required: [name]
                      properties:
                        name: { type: string }
                        contact: { type: string }
                        group: { type: string }
                        seeks: { $ref: "#/components/schemas/Texts" }
                        also: { $ref: "#/components/schemas/Texts" }
                        stays: { const: true }
                        age: { type: integer }
                        ages: { type: array, minItems: 2, maxItems: 2, items: { type: integer } }
                  reading: { $ref: "#/components/schemas/Reading" }
                  warnings: { $ref: "#/components/schemas/Texts" }
        "422": { $ref: "#/components/responses/Refusal" }
        default: { $ref: "#/components/responses/Problem" }

  /evenings:
    post:
      summary: Plans an evening.
      parameters: [{ $ref: "#/components/parameters/idempotencyKey" }]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [name]
              additionalProperties: false
              properties:
                name: { type: string, maxLength: 60 }
                date: { type: string, format: date }
                guests:
                  description: At least two, unless there is sign-up.
                  type: array
                  maxItems: 500
                  items: { $ref: "#/components/schemas/NewGuest" }
                signUp: { $ref: "#/components/schemas/SignUp" }
                closeAt: { type: string, format: date-time, description: Answers stop and it closes itself. }
                publishAtClose: { type: boolean, description: It then publishes and mails the results. }
                replyTo: { type: string, description: Where replies to its letters go. }
                apart: { $ref: "#/components/schemas/Apart" }
                rounds: { $ref: "#/components/schemas/Round", description: "The most rounds. Without it, all meet." }
                tables: { type: [integer, "null"], minimum: 1, description: The most tables. }
                seated: { type: [string, "null"], description: The group that stays seated. }
                after: { $ref: "#/components/schemas/Texts", description: Evenings whose pairs don't meet again. }
                matches: { $ref: "#/components/schemas/Rule" }
                firstNames: { type: boolean, description: Guests see only first names. }
                keepDays: { $ref: "#/components/schemas/KeepDays" }
                kind: { $ref: "#/components/schemas/Kind" }
                language: { $ref: "#/components/schemas/Language" }
                accent: { $ref: "#/components/schemas/Accent" }
      responses:
        "201": { $ref: "#/components/responses/Evening" }
        default: { $ref: "#/components/responses/Problem" }
    get:
      summary: Lists the evenings, newest first.
      responses:
        "200":
          description: Every evening.
          content:
            application/json:
              schema:
                type: object
                required: [evenings]
                properties:
                  evenings:
                    type: array
                    items:
                      type: object
                      required: [id, name, state, createdAt, guests]
                      properties:
                        id: { type: string }
                        name: { type: string }
                        date: { type: string, format: date }
                        state: { $ref: "#/components/schemas/State" }
                        createdAt: { type: string, format: date-time }
                        guests: { type: integer }
        default: { $ref: "#/components/responses/Problem" }

  /evenings/{id}:
    parameters: [{ $ref: "#/components/parameters/id" }]
    get:
      summary: One evening. The door key is shown less.
      responses:
        "200": { $ref: "#/components/responses/Evening" }
        default: { $ref: "#/components/responses/Problem" }
    patch:
      summary: Makes all of these changes to an evening, or none.
      description: >
        Guests are given by their names from before the request. The round changes first. The door key may send only
        `arrived`, `expected`, `add`, `absent`, `present`, `fromRound`, `afresh`, `round` and the timer's fields.
      parameters: [{ $ref: "#/components/parameters/idempotencyKey" }]
      requestBody: { $ref: "#/components/requestBodies/Changes" }
      responses:
        "200": { $ref: "#/components/responses/Evening" }
        default: { $ref: "#/components/responses/Problem" }
    delete:
      summary: Erases the evening, its cards and its results, with their old versions. It is safe to repeat.
      responses:
        "204": { description: Erased. }
        default: { $ref: "#/components/responses/Problem" }

  /evenings/{id}/progress:
    parameters: [{ $ref: "#/components/parameters/id" }]
    get:
      summary: The round, the timer and the latest answers. It is cheap enough to call every few seconds.
      parameters:
        - {
            name: since,
            in: query,
            description: An earlier `asOf`. Without it no guest is listed.,
            schema: { type: string },
          }
      responses:
        "200":
          description: It lists the guests whose cards have changed since then.
          content:
            application/json:
              schema:
                type: object
                required: [revision, asOf, round, timer, guests]
                properties:
                  revision: { type: integer, description: "When this changes, fetch the evening again." }
                  asOf: { type: string, format: date-time }
                  round: { type: integer }
                  timer: { $ref: "#/components/schemas/Timer" }
                  guests:
                    type: array
                    items:
                      type: object
                      properties:
                        badge: { type: integer }
                        answered: { type: integer }
                        unanswered: { type: array, items: { type: integer } }
        default: { $ref: "#/components/responses/Problem" }

  /evenings/{id}/preview:
    parameters: [{ $ref: "#/components/parameters/id" }]
    post:
      summary: What some changes would do to the rounds, as a repair and afresh. It changes nothing.
      requestBody: { $ref: "#/components/requestBodies/Changes" }
      responses:
        "200":
          description: Both ways.
          content:
            application/json:
              schema:
                type: object
                required: [repair, afresh]
                properties:
                  repair: { $ref: "#/components/schemas/Effect" }
                  afresh: { $ref: "#/components/schemas/Effect" }
        default: { $ref: "#/components/responses/Problem" }

  /evenings/{id}/close:
    parameters: [{ $ref: "#/components/parameters/id" }]
    post:
      summary: Stops the answers and solves them. It can be repeated until publishing.
      description: Of the options, only `least`, `matches` and `solver` apply.
      parameters: [{ $ref: "#/components/parameters/options" }]
      responses:
        "200": { $ref: "#/components/responses/Evening" }
        "422": { $ref: "#/components/responses/Refusal" }
        default: { $ref: "#/components/responses/Problem" }

  /evenings/{id}/publish:
    parameters: [{ $ref: "#/components/parameters/id" }]
    post:
      summary: Lets each guest see their own matches. After this a match can be withdrawn, and none can be made.
      parameters:
        - {
            name: matching,
            in: query,
            description: The matching that was reviewed. Any other is a 409.,
            schema: { type: string },
          }
      responses:
        "200": { $ref: "#/components/responses/Evening" }
        default: { $ref: "#/components/responses/Problem" }

  /evenings/{id}/mail:
    parameters: [{ $ref: "#/components/parameters/id" }]
    get:
      summary: What has become of each letter, with previews. It is a 409 on a stack that sends no mail.
      responses:
        "200": { $ref: "#/components/responses/Mail" }
        default: { $ref: "#/components/responses/Problem" }
    post:
      summary: Queues one kind of letter for each guest who is due it and hasn't had it.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              required: [kind]
              properties:
                kind: { $ref: "#/components/schemas/LetterKind" }
                again: { $ref: "#/components/schemas/Texts", description: Guests whose letter to repeat. }
                test: { type: string, description: "Sends a sample to this address, and nothing to guests." }
      responses:
        "202": { $ref: "#/components/responses/Mail" }
        default: { $ref: "#/components/responses/Problem" }

  /matchings/{id}/mail:
    parameters: [{ $ref: "#/components/parameters/id" }]
    get:
      summary: What has become of each letter, with previews. It is a 409 on a stack that sends no mail.
      parameters: [{ name: language, in: query, schema: { $ref: "#/components/schemas/Language" } }]
      responses:
        "200": { $ref: "#/components/responses/Mail" }
        default: { $ref: "#/components/responses/Problem" }
    post:
      summary: Queues each guest of a file their own matches. It is a 409 while a question is open.
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                replyTo: { type: string }
                language: { $ref: "#/components/schemas/Language" }
                again: { $ref: "#/components/schemas/Texts", description: Guests whose letter to repeat. }
                test: { type: string, description: "Sends a sample to this address, and nothing to guests." }
      responses:
        "202": { $ref: "#/components/responses/Mail" }
        default: { $ref: "#/components/responses/Problem" }

  /keys:
    post:
      summary: Makes a key for an organiser. Only the stack's token may call the routes under `/keys`.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [name]
              additionalProperties: false
              properties:
                name: { type: string, maxLength: 60 }
                replaces: { type: string, description: "The id of a lost or revoked key, whose events this one takes." }
      responses:
        "201":
          description: This is the only time that `key` is given.
          content: { application/json: { schema: { $ref: "#/components/schemas/Organiser", required: [key] } } }
        default: { $ref: "#/components/responses/Problem" }
    get:
      summary: Lists the organisers who have a key.
      responses:
        "200":
          description: In name order.
          content:
            application/json:
              schema:
                type: object
                properties: { keys: { type: array, items: { $ref: "#/components/schemas/Organiser" } } }
        default: { $ref: "#/components/responses/Problem" }

  /keys/{id}:
    parameters: [{ $ref: "#/components/parameters/id" }]
    delete:
      summary: Revokes a key, within a minute. Its events stay, and the stack's token reaches them.
      responses:
        "204": { description: Revoked. }
        default: { $ref: "#/components/responses/Problem" }

  /sign-ups:
    get:
      summary: What the sign-up form needs. It names no guest.
      security: [{ joinKey: [] }]
      responses:
        "200":
          description: The form.
          content:
            application/json:
              schema:
                type: object
                required: [evening, isOpen, askAge, groups, rule]
                properties:
                  evening: { type: string }
                  date: { type: string, format: date }
                  isOpen: { type: boolean }
                  askAge: { type: boolean }
                  groups:
                    type: array
                    items: { type: object, properties: { name: { type: string }, isFull: { type: boolean } } }
                  rule: { $ref: "#/components/schemas/Rule" }
                  eraseOn: { type: string, format: date }
                  kind: { $ref: "#/components/schemas/Kind" }
                  language: { $ref: "#/components/schemas/Language" }
                  accent: { $ref: "#/components/schemas/Accent" }
        default: { $ref: "#/components/responses/Problem" }
    post:
      summary: Signs a guest up. It answers alike whether or not that name or contact is already there.
      description: >
        It is a 409 once sign-up is closed or the waiting list is full, and a 413 above 2,000 bytes. An
        `Idempotency-Key` must have at least 16 random characters, since the guest's own key is made from it.
      security: [{ joinKey: [] }]
      parameters: [{ $ref: "#/components/parameters/idempotencyKey" }]
      requestBody:
        { required: true, content: { application/json: { schema: { $ref: "#/components/schemas/NewGuest" } } } }
      responses:
        "201":
          description: The guest's card.
          content:
            application/json:
              schema:
                type: object
                required: [link, waiting]
                properties: { link: { type: string }, waiting: { type: boolean } }
        default: { $ref: "#/components/responses/Problem" }

  /join:
    get:
      summary: The sign-up page, which holds no data.
      security: []
      responses: { "200": { $ref: "#/components/responses/Page" } }

  /card:
    get:
      summary: The guest's page, which holds no data.
      description: With `?worker`, it gives the page's service worker, as `text/javascript`.
      security: []
      responses: { "200": { $ref: "#/components/responses/Page" } }

  /scorecard:
    get:
      summary: A guest's own dates and answers.
      security: [{ guestKey: [] }]
      responses:
        "200": { $ref: "#/components/responses/Scorecard" }
        default: { $ref: "#/components/responses/Problem" }
    patch:
      summary: Chooses what the guest's matches get, until publishing.
      security: [{ guestKey: [] }]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [contact]
              additionalProperties: false
              properties:
                contact:
                  type: [string, "null"]
                  description: Empty text shares nothing, and null shares the organiser's address for them.
      responses:
        "200": { $ref: "#/components/responses/Scorecard" }
        default: { $ref: "#/components/responses/Problem" }
    delete:
      summary: Erases the guest, in any state.
      security: [{ guestKey: [] }]
      responses:
        "204": { description: "The card is empty, and the rest follows in the background." }
        default: { $ref: "#/components/responses/Problem" }

  /scorecard/{badge}:
    parameters: [{ name: badge, in: path, required: true, schema: { type: integer } }]
    delete:
      summary: Takes an answer back, in any state. Any match that it made goes from both cards.
      security: [{ guestKey: [] }]
      responses:
        "200": { $ref: "#/components/responses/Scorecard" }
        default: { $ref: "#/components/responses/Problem" }
    put:
      summary: Replaces a guest's answer about one of their dates. It is a 409 before that round, and once closed.
      security: [{ guestKey: [] }]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              minProperties: 1
              additionalProperties: false
              properties:
                rating: { type: [number, "null"], minimum: 1, maximum: 10 }
                decision: { enum: ["yes", friend, "no", null] }
      responses:
        "200": { $ref: "#/components/responses/Scorecard" }
        default: { $ref: "#/components/responses/Problem" }

components:
  securitySchemes:
    token:
      type: http
      scheme: bearer
      description: The stack's token, an organiser's key or a door key. With IAM auth, sign the request instead.
    joinKey: { type: http, scheme: bearer, description: "What follows the # in a join link." }
    guestKey: { type: http, scheme: bearer, description: "What follows the # in a guest's link." }

  parameters:
    id: { name: id, in: path, required: true, schema: { type: string } }
    idempotencyKey:
      { name: Idempotency-Key, in: header, description: A repeat of a request acts once., schema: { type: string } }
    filename: { name: filename, in: query, description: A name to list the input under., schema: { type: string } }
    format:
      name: format
      in: query
      description: Without it, `Accept` chooses among JSON, text, CSV and HTML.
      schema: { enum: [text, json, csv, html, guests, slips], default: json }
    options: { name: options, in: query, style: form, explode: true, schema: { $ref: "#/components/schemas/Options" } }

  requestBodies:
    Changes:
      required: true
      content:
        application/json:
          schema:
            type: object
            additionalProperties: false
            properties:
              add: { type: array, items: { $ref: "#/components/schemas/NewGuest" } }
              absent: { $ref: "#/components/schemas/Texts", description: The names of no-shows. }
              present: { $ref: "#/components/schemas/Texts", description: No-shows who have come after all. }
              apart: { $ref: "#/components/schemas/Apart" }
              rounds: { type: [integer, "null"], minimum: 1, description: The most rounds. Null lifts a limit. }
              tables: { type: [integer, "null"], minimum: 1, description: The most tables. }
              seated: { type: [string, "null"], description: The group that stays seated. }
              afresh: { type: boolean, description: "Plans the rounds to come anew, in place of repairing them." }
              fromRound:
                $ref: "#/components/schemas/Round"
                description: >
                  The first round that may change. It must come after `round`, and the default is the next. At round 0
                  the default follows the last that has an answer.
              newLink: { type: string, description: The guest whose link to replace. }
              reopen: { type: boolean }
              arrived:
                {
                  $ref: "#/components/schemas/Texts",
                  description: "Checks guests in, and brings back any who were absent.",
                }
              expected: { $ref: "#/components/schemas/Texts", description: Undoes a check-in. }
              admit: { $ref: "#/components/schemas/Texts", description: Gives a place to guests who are waiting. }
              signUp: { $ref: "#/components/schemas/SignUp" }
              newJoinLink: { type: boolean }
              newDoorKey: { type: boolean }
              closeAt: { type: [string, "null"], format: date-time, description: Answers stop and it closes itself. }
              publishAtClose: { type: boolean, description: It then publishes and mails the results. }
              replyTo: { type: string, description: Where replies to its letters go. }
              round: { type: integer, minimum: 0, description: This round has begun. A new one resets the timer. }
              timer: { enum: [start, pause, reset] }
              minutes: { type: integer, minimum: 1, maximum: 120, description: How long a round lasts. }
              breakMinutes: { type: integer, minimum: 1, maximum: 120, description: Starts a break. }
              remove: { $ref: "#/components/schemas/Texts", description: The guests to erase. }
              edit:
                type: array
                items:
                  type: object
                  required: [name, to]
                  properties: { name: { type: string }, to: { $ref: "#/components/schemas/GuestDetails" } }
    Files:
      required: true
      content:
        application/octet-stream: {}
        multipart/form-data:
          schema:
            description: One file or several, with any options as fields.
            allOf: [{ $ref: "#/components/schemas/Options" }]
            properties:
              file: { type: array, items: { contentMediaType: application/octet-stream } }

  responses:
    Page: { description: A web page., content: { text/html: {} } }
    Output:
      description: The result, in the format asked for. After a POST, `Location` is its address.
      content:
        application/json: { schema: { $ref: "#/components/schemas/Result" } }
        text/plain: {}
        text/csv: {}
        text/html: {}
    LargeOutput:
      description: The result is too large for a response. `Location` is a short-lived link to it.
    Status:
      description: Where an input stands.
      content:
        application/json:
          schema:
            type: object
            required: [id, time, state, options, problems]
            properties:
              id: { type: string }
              name: { type: string }
              time: { type: string, format: date-time }
              state: { enum: [solved, refused, pending] }
              filename: { type: string }
              options: { $ref: "#/components/schemas/Options" }
              problems: { $ref: "#/components/schemas/Problems" }
              reading: { $ref: "#/components/schemas/Reading", description: Only for a refused file. }
    Evening:
      description: The evening.
      content:
        application/json:
          schema: { anyOf: [{ $ref: "#/components/schemas/Evening" }, { $ref: "#/components/schemas/DoorEvening" }] }
    Scorecard:
      { description: The card., content: { application/json: { schema: { $ref: "#/components/schemas/Scorecard" } } } }
    Mail:
      description: The letters so far.
      content:
        application/json:
          schema:
            type: object
            required: [letters, previews]
            properties:
              letters: { type: array, items: { $ref: "#/components/schemas/Letter", required: [name, kind] } }
              test: { $ref: "#/components/schemas/Letter", description: The latest test. }
              previews:
                description: By kind, for an invented guest.
                type: object
                additionalProperties:
                  type: object
                  properties: { subject: { type: string }, text: { type: string }, html: { type: string } }
    Refusal:
      description: The file was refused. `problems` says where and why.
      content: { application/problem+json: { schema: { $ref: "#/components/schemas/ProblemDocument" } } }
    Problem:
      description: >
        400 for a wrong option or body, 401 for a wrong guest's key, 403 for what a key may not do,
        404 for an id that is unknown or somebody else's, 409 for the wrong state,
        413 for a body that is too large, 415 for text that isn't UTF-8, and 503 for a fault that is worth a retry.
      content: { application/problem+json: { schema: { $ref: "#/components/schemas/ProblemDocument" } } }

  schemas:
    Texts: { type: array, items: { type: string } }
    Options:
      description: Each is explained in interfaces.md.
      type: object
      properties:
        columns: { type: string, examples: ["rater=Name,rating=C"] }
        scale: { enum: [auto, rating, rank, percent] }
        sheets: { type: string }
        same: { type: string, description: It may be repeated., examples: [Tom=Tom Baker] }
        means: { type: string, description: Answers a question. It may be repeated., examples: [list Conflicts=veto] }
        groups: { enum: [auto, one, two] }
        least: { type: string, examples: ["6"] }
        matches: { type: string, examples: ["2", all] }
        solver: { enum: [auto, permutation, assignment] }
        name: { type: string }
        date: { type: string }

    Result:
      type: object
      required: [version, events, warnings]
      properties:
        version: { const: 1 }
        name: { type: string }
        date: { type: string }
        least: { type: number }
        events: { type: array, items: { $ref: "#/components/schemas/Matching" } }
        warnings: { $ref: "#/components/schemas/Problems" }
        reading: { $ref: "#/components/schemas/Reading" }
    Matching:
      type: object
      required: [name, score, difference, tied, solver, pairs, unmatched]
      properties:
        name: { type: string }
        score: { type: number }
        difference: { type: number }
        tied: { type: boolean, description: "Another matching was just as good, so names decided." }
        solver: { enum: [permutation, assignment, blossom] }
        pool: { const: true }
        mutualYeses: { type: integer, description: "Where guests said yes or no. The couples are among them." }
        pairs: { type: array, items: { $ref: "#/components/schemas/Couple" } }
        further: { type: array, items: { $ref: "#/components/schemas/Couple" } }
        unmatched:
          type: array
          items:
            type: object
            required: [name, reason]
            properties: { name: { type: string }, reason: { type: string }, contact: { type: string } }
        friends:
          type: array
          items:
            type: object
            required: [first, second]
            properties:
              first: { type: string }
              second: { type: string }
              firstContact: { type: string }
              secondContact: { type: string }
    Couple:
      type: object
      required: [first, second, firstRating, secondRating, score]
      properties:
        first: { type: string }
        second: { type: string }
        firstRating: { type: number, description: The rating that `first` gave. }
        secondRating: { type: number }
        score: { type: number }
        firstContact: { type: string }
        secondContact: { type: string }
        choice: { type: integer, minimum: 2, description: The round that made a further match. }
    Reading:
      description: How a spreadsheet was read. A classic file has none.
      type: object
      required: [summary, sheets, tables, leftOut, doubts]
      properties:
        summary: { $ref: "#/components/schemas/Texts" }
        scale: { enum: [rating, rank, percent, decision] }
        guests: { type: integer }
        answers: { type: integer }
        contacts: { type: integer }
        leftOut: { $ref: "#/components/schemas/Texts" }
        sheets:
          type: array
          items:
            { type: object, required: [name, used], properties: { name: { type: string }, used: { type: boolean } } }
        doubts:
          type: array
          items:
            { type: object, required: [name, likely], properties: { name: { type: string }, likely: { type: string } } }
        tables: { type: array, items: { $ref: "#/components/schemas/Table" } }
        questions:
          description: What is still open. Send nothing to guests until there are none.
          type: array
          items: { $ref: "#/components/schemas/Question" }
        answered: { type: array, items: { $ref: "#/components/schemas/Question" } }
    Question:
      description: The option `means=ABOUT=CHOICE` answers it.
      type: object
      required: [about, text, choices]
      properties:
        about: { type: string }
        text: { type: string }
        choices: { $ref: "#/components/schemas/Texts" }
        examples: { $ref: "#/components/schemas/Texts", description: A few cells from the file. }
        answer: { type: string, description: Only among those that are answered. }
    Table:
      type: object
      required: [line, columns, rows]
      properties:
        sheet: { type: string }
        line: { type: integer }
        layout: { enum: [grid, rows, dates, couples, lists, roster], description: A table with none was left out. }
        columns:
          type: array
          items:
            type: object
            required: [letter, header]
            properties:
              letter: { type: string }
              header: { type: string }
              question: { type: string }
              role: { enum: [rater, rated, rating, decision, contact, event, group] }
        rows:
          description: The first rows, and those with a problem.
          type: array
          items:
            type: object
            required: [line, cells]
            properties:
              line: { type: integer }
              cells: { $ref: "#/components/schemas/Texts" }
              faults: { $ref: "#/components/schemas/Texts", description: The letters of the cells at fault. }
    Problems:
      type: array
      items:
        type: object
        required: [message]
        properties:
          message: { type: string }
          line: { type: integer }
    ProblemDocument:
      description: RFC 9457.
      type: object
      required: [type, title, status, detail, problems]
      properties:
        type: { type: string }
        title: { type: string }
        status: { type: integer }
        detail: { type: string }
        problems: { $ref: "#/components/schemas/Problems" }
        reading: { $ref: "#/components/schemas/Reading" }
    Listed:
      type: object
      required: [id, time, state]
      properties:
        id: { type: string }
        name: { type: string, description: "The event's name, or else the file's." }
        time: { type: string, format: date-time }
        state: { enum: [solved, refused, pending] }
    Outcome:
      type: object
      required: [value, couples, alone]
      properties:
        value: { anyOf: [{ type: number }, { const: all }] }
        couples: { type: integer, description: Further matches count too. }
        alone: { type: integer, description: The guests with no match at all. }

    State: { enum: [open, closed, published] }
    Round: { type: integer, minimum: 1, maximum: 50 }
    Apart: { type: array, items: { type: array, minItems: 2, maxItems: 2, items: { type: string } } }
    Rule: { anyOf: [{ type: integer, minimum: 1 }, { const: all }], description: The matches for each guest. }
    KeepDays: { type: integer, minimum: 1, description: "From its date or its last change, whichever is later." }
    Kind: { enum: [dating, friends] }
    Language: { enum: [en, de, es, fr] }
    Accent: { type: string, pattern: "^#[0-9a-fA-F]{6}$" }
    Timer:
      type: object
      required: [minutes, state, left]
      properties:
        minutes: { type: integer }
        state: { enum: [ready, running, paused] }
        left: { type: integer, description: "Milliseconds, as of this response." }
        isBreak: { const: true }
    NewGuest: { $ref: "#/components/schemas/GuestDetails", required: [name] }
    GuestDetails:
      type: object
      properties:
        name: { type: string, maxLength: 60 }
        contact: { type: string }
        group: { type: string }
        seeks: { $ref: "#/components/schemas/Texts", description: "Groups. Without it, every other group." }
        also: { $ref: "#/components/schemas/Texts", description: Other groups that they belong to. }
        age: { type: [integer, "null"], description: "In an edit, null takes it away, as it does `ages`." }
        ages:
          {
            type: [array, "null"],
            minItems: 2,
            maxItems: 2,
            items: { type: integer },
            description: The least and most.,
          }
        stays: { type: boolean, description: Keeps one table all night. }
    Guest:
      type: object
      required: [name, badge, link, answered, unanswered]
      properties:
        name: { type: string }
        contact: { type: string }
        group: { type: string }
        seeks: { $ref: "#/components/schemas/Texts" }
        also: { $ref: "#/components/schemas/Texts" }
        age: { type: integer }
        ages: { type: array, minItems: 2, maxItems: 2, items: { type: integer } }
        stays: { type: boolean }
        absent: { type: boolean }
        arrived: { type: boolean }
        repeatOf: { type: string, description: An earlier guest with the name or contact that this one signed up with. }
        label: { type: string, description: "What other guests call them, with `firstNames`." }
        badge: { type: integer }
        link: { type: string, description: "Relative to the API's address, unless it has a custom domain." }
        answered: { type: integer, description: How many dates have an answer. }
        unanswered: { type: array, items: { type: integer }, description: The rounds that have no decision. }
    Rounds:
      type: array
      items:
        type: array
        items:
          type: object
          required: [table, first, second]
          properties: { table: { type: integer }, first: { type: string }, second: { type: string } }
    SignUp:
      type: object
      properties:
        places:
          description: By group. A group that isn't named keeps its places.
          type: object
          additionalProperties: { type: integer, minimum: 0 }
        open: { type: boolean }
        askAge: { type: boolean }
    LetterKind: { enum: [invitation, reminder, results] }
    Letter:
      type: object
      required: [state]
      properties:
        name: { type: string }
        kind: { $ref: "#/components/schemas/LetterKind" }
        state: { enum: [queued, sent, bounced, unknown, no address, not sent] }
        reason:
          { enum: [sandbox, quota, refused, complaint, repeat, shared, withdrawn], description: Why it was not sent. }
        advice: { type: string }
        canRepeat: { type: boolean, description: Naming the guest in `again` would send it again. }
    Organiser:
      type: object
      required: [id, name, createdAt]
      properties: { id: { type: string }, name: { type: string }, createdAt: { type: string }, key: { type: string } }
    DoorEvening:
      description: What the door key is shown. Only a walk-in whom the same request added has a `link`.
      type: object
      required: [version, id, name, state, guests, waiting, groups, rounds]
      properties:
        version: { const: 1 }
        id: { type: string }
        name: { type: string }
        date: { type: string, format: date }
        state: { $ref: "#/components/schemas/State" }
        kind: { $ref: "#/components/schemas/Kind" }
        language: { $ref: "#/components/schemas/Language" }
        accent: { $ref: "#/components/schemas/Accent" }
        round: { type: integer }
        timer: { $ref: "#/components/schemas/Timer" }
        revision: { type: integer }
        asOf: { type: string, format: date-time }
        groups: { $ref: "#/components/schemas/Texts" }
        rounds: { $ref: "#/components/schemas/Rounds" }
        waiting:
          { type: array, items: { type: object, properties: { name: { type: string }, group: { type: string } } } }
        guests:
          type: array
          items:
            type: object
            properties:
              name: { type: string }
              label: { type: string }
              badge: { type: integer }
              group: { type: string }
              absent: { type: boolean }
              arrived: { type: boolean }
              link: { type: string }
    Merit:
      type: object
      properties: { worstOff: { type: integer }, dates: { type: integer }, rounds: { type: integer } }
    BeforeAndAfter: { type: object, properties: { before: { type: integer }, after: { type: integer } } }
    Effect:
      type: object
      properties:
        moved: { $ref: "#/components/schemas/Texts", description: Guests who have a date moved. }
        changed: { $ref: "#/components/schemas/Texts", description: "Those, and guests who gain or lose a date." }
        rounds: { $ref: "#/components/schemas/BeforeAndAfter" }
        dates: { $ref: "#/components/schemas/BeforeAndAfter" }
        warnings: { $ref: "#/components/schemas/Texts" }
    Evening:
      type: object
      required: [version, id, name, state, guests, apart, rounds, warnings]
      properties:
        version: { const: 1 }
        id: { type: string }
        name: { type: string }
        date: { type: string, format: date }
        state: { $ref: "#/components/schemas/State" }
        matches: { $ref: "#/components/schemas/Rule" }
        firstNames: { type: boolean, description: Guests see only first names. }
        keepDays: { $ref: "#/components/schemas/KeepDays" }
        kind: { $ref: "#/components/schemas/Kind" }
        language: { $ref: "#/components/schemas/Language" }
        accent: { $ref: "#/components/schemas/Accent" }
        eraseOn: { type: string, format: date }
        round: { type: integer, description: "The last round that has begun, or 0." }
        timer: { $ref: "#/components/schemas/Timer" }
        revision: { type: integer }
        asOf: { type: string, format: date-time }
        guests: { type: array, items: { $ref: "#/components/schemas/Guest" } }
        waiting: { type: array, items: { $ref: "#/components/schemas/Guest" }, description: In order. }
        groups: { $ref: "#/components/schemas/Texts" }
        doorKey: { type: string }
        closeAt: { type: string, format: date-time, description: Answers stop and it closes itself. }
        publishAtClose: { type: boolean, description: It then publishes and mails the results. }
        replyTo: { type: string, description: Where replies to its letters go. }
        joinLink: { type: string }
        signUp: { $ref: "#/components/schemas/SignUp" }
        apart: { $ref: "#/components/schemas/Apart" }
        rounds: { $ref: "#/components/schemas/Rounds" }
        mostRounds: { type: integer }
        tables: { type: integer }
        seated: { type: string }
        after: { $ref: "#/components/schemas/Texts" }
        warnings: { $ref: "#/components/schemas/Texts" }
        quality:
          description: How the plan compares with what no plan can beat.
          type: object
          properties:
            text: { type: string }
            isBest: { type: boolean }
            plan: { $ref: "#/components/schemas/Merit" }
            bound: { $ref: "#/components/schemas/Merit" }
        length:
          description: How full each round is, and where to stop if the last are thin.
          type: object
          properties:
            rounds:
              type: array
              items:
                type: object
                properties: { dates: { type: integer }, percentFull: { type: integer }, percentDone: { type: integer } }
            stop: { type: object, properties: { after: { type: integer }, text: { type: string } } }
        matching: { type: string, description: "Once closed, an id for `/matchings/{id}`." }
        options: { $ref: "#/components/schemas/Options" }
    Scorecard:
      type: object
      required: [name, badge, evening, state, dates]
      properties:
        name: { type: string }
        badge: { type: integer }
        evening: { type: string }
        state: { $ref: "#/components/schemas/State" }
        absent: { const: true }
        waiting: { const: true }
        closeAt: { type: string, format: date-time }
        round: { type: integer, description: "The last round that has begun, or 0." }
        rounds: { type: integer }
        timer: { $ref: "#/components/schemas/Timer" }
        refresh: { type: integer, description: The milliseconds to leave between two looks for news. }
        rule: { $ref: "#/components/schemas/Rule" }
        eraseOn: { type: string, format: date }
        kind: { $ref: "#/components/schemas/Kind" }
        language: { $ref: "#/components/schemas/Language" }
        accent: { $ref: "#/components/schemas/Accent" }
        contact: { type: string, description: "What the guest chose to share, if they did." }
        calledOff:
          description: The answers about dates that have since been called off.
          type: array
          items:
            type: object
            properties:
              { badge: { type: integer }, rating: { type: number }, decision: { enum: ["yes", friend, "no"] } }
        dates:
          type: array
          items:
            type: object
            required: [round, table, badge, name]
            properties:
              round: { type: integer }
              table: { type: integer }
              badge: { type: integer }
              name: { type: string }
              rating: { type: number }
              decision: { enum: ["yes", friend, "no"] }
        matches: { $ref: "#/components/schemas/People" }
        friends: { $ref: "#/components/schemas/People" }
    People:
      description: Only once published. The best match is first.
      type: array
      items:
        type: object
        required: [badge, name]
        properties: { badge: { type: integer }, name: { type: string }, contact: { type: string } }
