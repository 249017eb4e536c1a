# frozen_string_literal: true

module JekyllEdge
  module Reuse
    # A feed or a search index puts each page's text through filters, and is rendered again at every edit. So what the
    # slow ones make of a long text is a conversion of its own.
    module Texts
      MIN_BYTES = 1000
      SLOW = %w[strip_html xml_escape escape_once truncatewords normalize_whitespace].freeze
      PURE = SLOW + %w[
        append default downcase escape jsonify lstrip newline_to_br prepend remove remove_first replace replace_first
        rstrip strip strip_newlines truncate
      ]

      # How many of the first filters make one text of another, with nothing but what is written after them.
      def self.count_in(filters)
        pure = filters.take_while { |name, arguments, options| PURE.include?(name) && !options && literal?(arguments) }
        pure.any? { |name, _| SLOW.include?(name) } ? pure.size : 0
      end

      def self.literal?(arguments)
        arguments.all? { |argument| argument.is_a?(String) || argument.is_a?(Integer) }
      end

      def self.filtered(value, filters, &block)
        return yield unless value.instance_of?(String) && value.bytesize >= MIN_BYTES

        Converters.reusing(filters.inspect, value, &block)
      end
    end
  end
end
