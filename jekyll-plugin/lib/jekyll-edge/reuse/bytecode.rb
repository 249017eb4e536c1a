# frozen_string_literal: true

require "set"

module JekyllEdge
  module Reuse
    # The most that a plugin's method or block can do, by the names that it calls. An unknown name may do anything.
    #
    #   :nothing     its result follows from its arguments, as with a filter that formats a text
    #   :reading     it may read anything, and changes nothing
    #   :own_state   the same, but that it sets its own instance variables
    #   :anything
    class Bytecode
      LEVELS = %i[nothing reading own_state anything].freeze
      PURE = Set.new(
        %i[
          ! != !~ & * ** + +@ - -@ / < <= <=> == === =~ > >= [] abs absolute_url all? any? between? blank? bytesize
          capitalize ceil center chars chomp chop clamp compact count day detect dig digits divmod downcase drop dup
          each each_char each_cons each_index each_line each_pair each_slice each_with_index empty? end_with? eql?
          escape escapeHTML even? fetch filter filter_map find find_index first flat_map flatten floor freeze group_by
          gsub has_key? hour include? index inject inspect instance_of? is_a? itself join key? keys kind_of? last
          last_match length lines ljust lstrip map markdownify match match? max max_by min min_by month negative? nil?
          none? odd? ord partition positive? raise reduce reject relative_url respond_to? reverse reverse_each rindex
          rjust round rpartition rstrip scan select size slice slugify sort sort_by split squeeze start_with? strftime
          strip strip_html sub sum take tally times to_a to_f to_h to_i to_liquid to_s tr truncate unescape
          unescapeHTML uniq upcase upto values values_at wday with_index xml_escape year zero? zip |
        ]
      ).freeze
      READING = Set.new(
        %i[
          % basename baseurl categories collection collections config content data date directory? dirname docs
          documents env environments exist? expand_path ext extname file? format glob hexdigest id label layouts mtime
          name now output pages parse path posts read readlines registers relative_path site source sprintf
          static_files tags title today type url
        ]
      ).freeze
      CONSTANTS = %i[Array CGI Date Float Hash Integer Jekyll Numeric Regexp String Symbol Time Utils].freeze
      INSTRUCTIONS = {
        getinstancevariable: :reading, getglobal: :reading, getclassvariable: :reading, once: :reading,
        defined: :reading, definedivar: :reading, setinstancevariable: :own_state, setglobal: :anything,
        setclassvariable: :anything, setconstant: :anything, defineclass: :anything, definemethod: :anything,
        definesmethod: :anything
      }.freeze
      TO_SELF = 4

      # Gives each method and block of a file with its level. One within another is a part of that.
      def self.parts_of(file)
        parts = []
        file.each_child do |code|
          parts.concat(%i[method block].include?(code.to_a[9]) ? [code] : parts_of(code).keys)
        end
        parts.to_h { |code| [code, new(code, parts.map { |part| part.label.to_sym }).level] }
      end

      # `siblings` are the file's own methods, each of which is judged by itself.
      def initialize(code, siblings)
        @code = code.to_a
        @siblings = siblings
      end

      # A block may read the variables around it.
      def level
        [@code[9] == :method ? :nothing : :reading, *levels_in(@code)].max_by { |level| LEVELS.index(level) }
      end

      private

      def levels_in(item)
        return item.key?(:mid) ? [level_of_call(item)] : [] if item.is_a?(Hash)
        return [] unless item.is_a?(Array)

        [*level_of_instruction(*item), *item.flat_map { |inner| levels_in(inner) }]
      end

      def level_of_instruction(name = nil, *operands)
        case name
        when :getconstant, :opt_getconstant_path then :reading unless (operands.flatten - CONSTANTS).empty?
        when :putobject, :duparray then operands.flatten.grep(Symbol).map { level_of_symbol(_1) }
        when :duphash then operands.grep(Hash).flat_map(&:values).grep(Symbol).map { level_of_symbol(_1) }
        when Symbol then INSTRUCTIONS[name]
        end
      end

      # It may be called, as in `each(&:clear)`. `:page` is a key of `registers`.
      def level_of_symbol(name)
        name == :page ? :reading : level_of_name(name)
      end

      # `super` has no name.
      def level_of_call(call)
        name = call[:mid]
        name.nil? || (call[:flag].anybits?(TO_SELF) && @siblings.include?(name)) ? :nothing : level_of_name(name)
      end

      def level_of_name(name)
        return :nothing if PURE.include?(name)

        READING.include?(name) ? :reading : :anything
      end
    end
  end
end
