# frozen_string_literal: true

require_relative "read"
require_relative "values"

module JekyllEdge
  module Reuse
    # All that one template, include or conversion reads and does while it is rendered.
    class Frame
      # A longer list is shared with the frames that use it, and is then checked once for them all.
      MAX_COPIED_FACTS = 24

      # `variables` are the fingerprints of what it read of its caller's, by `Read`. `facts` are about the site, in the
      # order in which they were read. `children` are the entries that were used within it.
      attr_reader :variables, :facts, :assigned, :effects, :children, :cause

      # A page's own template has no context yet, and takes the first that has its payload.
      def initialize(context, payload)
        @context = context
        @payload = payload
        @outer_scopes = context ? context.scopes.size : 1
        @variables = {}.compare_by_identity
        @assigned = {}
        @facts = []
        @effects = []
        @children = []
        @alive = true
      end

      def alive?
        @alive
      end

      def spoil(cause)
        @cause ||= cause
        @alive = false
      end

      def confine
        @confined = true unless @payload
      end

      # Whether its variables and facts say all that it depends on.
      def complete?
        !@confined && !@variables.value?(Values::UNKNOWN)
      end

      def assign(name, context)
        @assigned[name] = true if own?(context)
      end

      # Gives nothing for a variable that the frame has set itself.
      def read_of(name, context)
        return unless own?(context)

        depth = depth_of(name, context.scopes)
        return Read.global(name) if depth.zero?

        Read.variable(name) if depth <= @outer_scopes && !(depth == 1 && @assigned.key?(name))
      end

      def note(read, value)
        return note_fact(read.fact_of(value)) unless read.variable

        @variables[read] = read.fingerprint_of(value) unless @variables.key?(read)
      end

      # Takes over what an inner frame read and did.
      def absorb(entry, context)
        absorb_variables(entry, context)
        items = entry.facts.items
        items.size > MAX_COPIED_FACTS ? add(entry.facts) : items.each { |item| add(item) }
        @effects.concat(entry.effects)
        entry.assigned.each_key { |name| assign(name, context) }
      end

      private

      # A tag may render a template of its own, with other variables.
      def own?(context)
        @context ||= context if @payload && context.environments.first.equal?(@payload)
        context.equal?(@context)
      end

      # The outermost scope, where variables are assigned, is 1.
      def depth_of(name, scopes)
        depth = scopes.size
        depth -= 1 until depth.zero? || scopes[-depth].key?(name)
        depth
      end

      def note_fact(fact)
        fact.fingerprint.equal?(Values::UNKNOWN) ? TAPE.spoil : add(fact)
      end

      def add(fact)
        return if fact.frame.equal?(self)

        fact.frame = self
        @facts << fact
      end

      def absorb_variables(entry, context)
        entry.shape.reads.each_with_index do |read, index|
          next if @variables.key?(read) || (read.root[0] == :variable && !read_of(read.root[1], context))

          @variables[read] = entry.fingerprints[index]
        end
      end
    end
  end
end
