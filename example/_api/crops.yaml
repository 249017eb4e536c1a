openapi: 3.1.0
info:
  title: Crops API
  version: "2.0"
  description: |
    What Allotment knows about each crop, and the beds of your own garden.

    The two operations on crops work here: they read files of this site.
servers:
  - url: /2.0/sample
tags:
  - { name: Crops, description: "Sowing times, spacing and families." }
  - { name: Beds, description: Your own garden. }
paths:
  /crops.json:
    get:
      operationId: listCrops
      summary: List crops
      description: Gives the name of every crop that the planner can sow.
      tags: [Crops]
      responses:
        "200":
          description: The names.
          content:
            application/json:
              schema: { type: array, items: { type: string } }
              example: [carrot, pea]
  /crops/{name}.json:
    get:
      operationId: getCrop
      summary: Look up a crop
      description: Gives a crop's family, which decides its place in the **rotation**, and when to sow it.
      tags: [Crops]
      parameters:
        - name: name
          in: path
          required: true
          description: As the list of crops gives it.
          schema: { type: string, examples: [carrot] }
      responses:
        "200":
          description: The crop.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Crop" }
        "404":
          description: There is no such crop.
  /beds:
    post:
      operationId: addBed
      summary: Add a bed
      description: Adds a bed to your garden. A large bed can be divided into smaller ones.
      tags: [Beds]
      security: [{ token: [] }]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Bed" }
      responses:
        "201":
          description: The bed was added.
components:
  securitySchemes:
    token: { type: http, scheme: bearer }
  schemas:
    Crop: { $ref: schemas/crop.yaml }
    Bed:
      description: A patch of soil that is planted as one.
      required: [name]
      properties:
        name: { type: string, examples: [By the shed] }
        sun_hours: { type: number, minimum: 0, maximum: 24, examples: [7], description: In June. }
        parts: { type: array, items: { $ref: "#/components/schemas/Bed" } }
