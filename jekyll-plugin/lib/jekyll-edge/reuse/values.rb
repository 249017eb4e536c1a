# frozen_string_literal: true

require "date"
require "digest/md5"
require_relative "things"

module JekyllEdge
  module Reuse
    # Fingerprints: equal only for values that no template could tell apart. A document counts by its id alone, since
    # whatever is read of it is recorded by itself.
    module Values
      # Of a value that could hide anything, such as a plugin's own object.
      UNKNOWN = :"?unknown"
      # A text that stands for itself. It is too short to be a key or a token.
      MAX_SHORT_BYTES = 11
      MAX_DEPTH = 40
      LAZY = "Jekyll::GitHubMetadata::Value"

      class << self
        def fingerprint(value)
          case value
          when nil, true, false, Integer then value
          when String then value.bytesize <= MAX_SHORT_BYTES && value.instance_of?(String) ? -value : digest(value)
          else digest(value)
          end
        end

        def digest(value)
          @recent[value] ||= @older[value] || catch(:unknown) do
            value.instance_of?(String) ? digest_of(value, value.encoding) : digest_of(write(value, String.new, 0), "")
          end
        end

        def remember(value, fingerprint)
          @recent[value] = fingerprint if fingerprint.is_a?(Symbol)
        end

        # Digests are kept by identity, for as long as each page still uses the value.
        def next_page
          @older = @recent
          @recent = {}.compare_by_identity
        end

        def forget
          2.times { next_page }
        end

        private

        def digest_of(text, kind)
          :"#{[Digest::MD5.digest(text)].pack("m0")}#{kind == Encoding::UTF_8 ? '"' : kind}"
        end

        def write(value, text, depth)
          throw :unknown, UNKNOWN if depth > MAX_DEPTH
          case value
          when String then write_text(value, text)
          when Array then value.each_with_object(text << "[") { |item, _| write(item, text, depth + 1) } << "]"
          when Hash then write_hash(value, text, depth)
          else write_other(value, text, depth)
          end
        end

        def write_text(value, text)
          throw :unknown, UNKNOWN unless value.instance_of?(String)
          text << value.bytesize.to_s << '"' << (value.ascii_only? ? value : value.b)
        end

        def write_hash(hash, text, depth)
          return write_other(hash, text, depth) if Things.read_of(hash)

          text << "{"
          hash.each { |key, item| write(item, write(key, text, depth + 1), depth + 1) }
          text << "}"
        end

        def write_other(value, text, depth)
          name = scalar(value) || Things.any_read_of(value)&.key&.join(" ")
          return write_text(name, text << "<") if name

          value.class.name == LAZY ? write(value.to_liquid, text << "?", depth + 1) : throw(:unknown, UNKNOWN) # rubocop:disable Style/ClassEqualityComparison
        end

        def scalar(value)
          case value
          when nil, true, false, Numeric, Symbol, Date, Range then value.inspect
          when Time then "#{value.strftime('%s.%N %z %Z')}#{value.utc?}"
          when Liquid::Expression::MethodLiteral then value.method_name.to_s
          end
        end
      end

      forget
    end
  end
end
