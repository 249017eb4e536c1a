# frozen_string_literal: true

module JekyllEdge
  module Reuse
    # Records `a.b.c` as one read, so that a template depends on that value and not on all of `a`.
    module Lookups
      def self.install
        Liquid::VariableLookup.prepend(self)
      end

      def evaluate(context)
        TAPE.frame ? follow(context) { |read, value| TAPE.note(read, value) } : super
      end

      # Yields the read that is still to be noted, if any is, and the value.
      def follow(context)
        name = @name.is_a?(String) ? @name : context.evaluate(@name)
        read = name.is_a?(String) ? TAPE.frame&.read_of(name, context) : TAPE.spoil
        value = read ? read.known { context.find_variable(name) } : context.find_variable(name)
        @lookups.empty? ? yield(read, value) : yield(*walk(read, value, context))
      end

      private

      def walk(read, value, context)
        @lookups.each_index do |index|
          key = key_at(index, context)
          read = read_within(read, value, key)&.child(key)
          value = read ? read.known { Step.take(value, key, context) } : Step.take_any(value, key, context)
        end
        [read, value]
      end

      def key_at(index, context)
        key = @lookups[index]
        return @command_flags[index] == 1 ? key.to_sym : key if key.is_a?(String)

        key = context.evaluate(key)
        key.respond_to?(:to_liquid_value) ? key.to_liquid_value : key
      end

      # What is read of a document starts from the document, however the template came by it. So does the page's own
      # excerpt: to look at it is to render it, which must happen only when a full build would.
      def read_within(read, value, key)
        root = Things.read_of(value)
        is_plain = Step.plain?(key)
        return read if is_plain && (!root || (read.equal?(Read::PAGE) && key != "excerpt"))

        TAPE.note(read, value)
        root if is_plain
      end
    end
  end
end
