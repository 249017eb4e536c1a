# frozen_string_literal: true

require_relative "facts"
require_relative "roots"
require_relative "step"
require_relative "values"

module JekyllEdge
  module Reuse
    # A way to a value: one of the `Roots`, and then `Step`s. There is one object for each, so that a value is looked at
    # once however many templates read it.
    class Read
      # Rendering a document changes these, with no plugin's help.
      VOLATILE = /(?:\A|\.)(?:content|output|related_posts)(?:\.|\z)/.freeze
      VOLATILE_CALLS = %i[to_s inspect itself fragment].freeze
      FAILED = :"?failed"

      attr_reader :key, :variable_name

      class << self
        def root(*key)
          (@roots ||= {})[key] ||= new(nil, key)
        end

        def variable(name)
          (@variables ||= {})[name] ||= root(:variable, -name)
        end

        def at(path)
          path.drop(1).reduce(root(*path.first), :child)
        end
      end

      def initialize(parent, key)
        @parent = parent
        @key = key
        @volatile = parent ? parent.volatile? || volatile_step? : VOLATILE_CALLS.include?(key.first)
        @variable = parent ? parent.variable? : Roots::OF_THE_CALLER.include?(key.first)
        @variable_name = parent ? parent.variable_name : (key.last if key.first == :variable)
      end

      def child(key)
        (@children ||= {})[key] ||= Read.new(self, key.is_a?(String) ? -key : key)
      end

      def children
        @children ? @children.values : []
      end

      # Whether it gives another value to each caller.
      def variable?
        @variable
      end

      def volatile?
        @volatile
      end

      def path
        @parent ? @parent.path << @key : [@key]
      end

      def value(context)
        @parent ? Step.take(@parent.value(context), @key, context) : Roots.value(@key, context)
      end

      # A value that cannot be had matches no fact. Rendering then gives the error.
      def fingerprint_in(context)
        Values.fingerprint(value(context))
      rescue StandardError
        FAILED
      end

      def fingerprint
        fact.fingerprint
      rescue StandardError
        FAILED
      end

      def fact
        @epoch == TAPE.epoch && !@volatile ? @fact : fact_of(TAPE.quietly { value(TAPE.context) })
      end

      def fact_of(value)
        return @fact if @epoch == TAPE.epoch && (!@volatile || value.equal?(@value))

        @value = value if @volatile
        @epoch = TAPE.epoch
        fingerprint = Values.fingerprint(value)
        @fact && @fact.fingerprint.eql?(fingerprint) ? @fact : @fact = Fact.new(self, fingerprint)
      end

      # So that a new entry shares the stored fact, if that still holds.
      def stored_fact(fingerprint, id)
        return Fact.new(self, fingerprint, id) if @fact && !@fact.fingerprint.eql?(fingerprint)

        (@fact ||= Fact.new(self, fingerprint)).tap { |fact| fact.id ||= id }
      end

      PAGE = root(:page)
      REGISTERED_PAGE = root(:registered_page)

      private

      def volatile_step?
        Array(@key).any? { |part| part.is_a?(String) ? part.b.match?(VOLATILE) : VOLATILE_CALLS.include?(part) }
      end
    end
  end
end
