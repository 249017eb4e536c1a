description: A plant that the planner can sow.
required: [name, family]
properties:
  name: { type: string, examples: [carrot] }
  family:
    type: string
    enum: [roots, legumes, brassicas, potatoes]
    description: Plants of one family move on together.
  sow:
    description: In weeks from the last frost.
    properties:
      from: { type: integer, examples: [-3] }
      until: { type: integer, examples: [12] }
