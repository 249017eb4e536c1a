# frozen_string_literal: true

require_relative "data_reads"
require_relative "facts"
require_relative "lifetimes"
require_relative "roots"
require_relative "snapshot"
require_relative "step"
require_relative "values"

module JekyllEdge
  module Reuse
    # A way to a value: one of the `Roots`, and then `Step`s. There is one object for each, which keeps the value for as
    # long as that cannot change, so it is looked at once however many templates read it.
    class Read
      STAMPS = Lifetimes::STAMPS
      FAILED = :"?failed"

      # `root` is the key of the first. `variable` says that it gives another value to each caller.
      attr_reader :key, :root, :lifetime, :variable

      class << self
        def root(*key)
          (@roots ||= {})[key] ||= new(nil, key)
        end

        # One that is set in some scope.
        def variable(name)
          (@variables ||= {})[name] ||= root(:variable, -name)
        end

        # One that is not, and so is the payload's or has no value.
        def global(name)
          (@globals ||= {})[name] ||= root(:global, -name)
        end

        def at(path)
          path.drop(1).reduce(root(*path.first), :child)
        end
      end

      def initialize(parent, key)
        @parent = parent
        @key = key
        @root = parent ? parent.root : key
        @lifetime = parent ? Lifetimes.of_step(key, parent.lifetime) : Lifetimes.of_root(key)
        @variable = Roots::OF_THE_CALLER.include?(@root.first)
        @children = @stamp = @value = @printed = @fingerprint = @fact = @snapshot = nil
      end

      def child(key)
        (@children ||= {})[key] ||= Read.new(self, key.is_a?(String) ? -key : key)
      end

      def children
        @children ? @children.values : []
      end

      def path
        @parent ? @parent.path << @key : [@key]
      end

      # The block finds the value if it is not known.
      def known(&block)
        @stamp == STAMPS[@lifetime] ? @value : keep(TAPE.quietly(&block))
      end

      def value(context)
        return @value if @stamp == STAMPS[@lifetime]
        return keep(Roots.value(@key, context)) unless @parent

        keep(Step.take(@lifetime == Lifetimes::NONE ? @parent.fresh(context) : @parent.value(context), @key, context))
      end

      def fresh(context)
        @parent ? Step.take(@parent.fresh(context), @key, context) : Roots.value(@key, context)
      end

      # A value that cannot be had matches nothing. Rendering then gives the error.
      def fingerprint_in(context)
        @printed == STAMPS[@lifetime] ? @fingerprint : fingerprint_of(value(context))
      rescue StandardError
        FAILED
      end

      def fingerprint_of(value)
        return @fingerprint if @printed == STAMPS[@lifetime]

        @printed = STAMPS[@lifetime] unless @lifetime == Lifetimes::NONE
        return @fingerprint.tap { Values.remember(value, _1) } if @snapshot&.of?(value)

        # From the second time, which mostly comes only on a site with plugins.
        @snapshot = (Snapshot.new(value) if @fingerprint.is_a?(Symbol) && !@variable)
        @fingerprint = Values.fingerprint(value)
      end

      def fact_of(value)
        fingerprint = fingerprint_of(value)
        @fact && @fact.fingerprint.eql?(fingerprint) ? @fact : @fact = Fact.new(self, fingerprint)
      end

      # So that a new entry shares the stored fact, if that still holds.
      def stored_fact(fingerprint, id)
        return Fact.new(self, fingerprint, id) if @fact && !@fact.fingerprint.eql?(fingerprint)

        (@fact ||= Fact.new(self, fingerprint)).tap { |fact| fact.id ||= id }
      end

      PAGE = global("page")
      REGISTERED_PAGE = root(:registered_page)
      SITE = root(:thing, "site")

      private

      # A page's fields are made again once it is rendered, and a plugin's drop is to be told of each context.
      def passing?(value)
        value.is_a?(Fields) ? !@variable : value.respond_to?(:context=) && !Things.read_of(value)
      end

      def keep(value)
        return value if @lifetime == Lifetimes::NONE || passing?(value)

        DataReads.add(self, value) if !@variable && value.is_a?(Enumerable)
        @stamp = STAMPS[@lifetime]
        @value = value
      end
    end
  end
end
