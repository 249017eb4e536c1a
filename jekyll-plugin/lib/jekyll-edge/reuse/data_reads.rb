# frozen_string_literal: true

module JekyllEdge
  module Reuse
    # Which `Read` gives a list or a mapping of the site's, so that an include which assigns one need not store a copy.
    module DataReads
      @reads = {}.compare_by_identity
      @unopened = []

      class << self
        def add(read, value)
          return unless data?(value)

          @reads[value] = read
          @unopened << [read, value]
        end

        def of(value)
          open_all
          @reads[value]
        end

        def forget
          @reads.clear
          @unopened.clear
        end

        private

        def data?(value)
          value.instance_of?(Array) || (value.instance_of?(Hash) && !value.is_a?(Fields))
        end

        # A filter such as `sort` or `where` makes a new list of the same parts.
        def open_all
          @unopened.each do |read, value|
            parts = value.is_a?(Hash) ? value : value.each_index.zip(value)
            parts.each { |key, part| @reads[part] ||= read.child(key) if data?(part) && key?(key) }
          end.clear
        end

        def key?(key)
          key.is_a?(String) || key.is_a?(Integer)
        end
      end
    end
  end
end
