# frozen_string_literal: true

module JekyllEdge
  module Reuse
    # A feed or a search index puts each page's text through filters, and is rendered again at every edit. So what the
    # slow ones make of a long text is a conversion of its own.
    module Texts
      MIN_BYTES = 1000
      SLOW = %w[strip_html xml_escape escape_once truncatewords normalize_whitespace].freeze
      QUICK = %w[
        append default downcase escape jsonify lstrip newline_to_br prepend remove remove_first replace replace_first rstrip
        strip strip_newlines truncate
      ].freeze

      # How many of the first filters make one text of another, with nothing but what is written after them.
      def self.count_in(filters)
        pure = filters.take_while do |name, arguments, options|
          (SLOW.include?(name) || QUICK.include?(name)) && !options && arguments.all? do
            _1.is_a?(String) || _1.is_a?(Integer)
          end
        end
        pure.any? { |name, _| SLOW.include?(name) } ? pure.size : 0
      end

      def self.filtered(value, filters, &block)
        return yield unless value.instance_of?(String) && value.bytesize >= MIN_BYTES

        Converters.reusing(filters.inspect, value, &block)
      end
    end
  end
end
