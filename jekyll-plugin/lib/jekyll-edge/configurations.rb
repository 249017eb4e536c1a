# frozen_string_literal: true

require_relative "front_matter"
require_relative "refusal"

module JekyllEdge
  # Stops the settings that keep pages unpublished from being lost, whether replaced by a later file's list or dropped
  # for a mistake that Jekyll ignores.
  module Configurations
    JOINED = %w[exclude defaults].freeze
    KEEPS_OUT = /\b(?:exclude|defaults|edge|source|future)\b/i.freeze

    def read_config_files(files)
      @lists = {}
      super
    end

    def read_config_file(file)
      config = super
      Configurations.check_defaults(file, config["defaults"])
      config.merge(config.slice(*JOINED).compact.to_h { |key, list| [key, joined(key, list)] })
    rescue ArgumentError => e
      Configurations.pass_over(file, e)
    end

    # Jekyll would drop the files after this one too.
    def self.pass_over(file, error)
      cause = error.message.include?("(INVALID)") ? "It is no mapping. Put a space after each colon." : error.message
      problem = "#{file}: #{cause}"
      Refusal.unless_empty("Jekyll cannot read this configuration, and would publish what it keeps out. Correct it:",
                           File.binread(file).delete("\0").match?(KEEPS_OUT) ? [problem] : [])
      Jekyll.logger.warn "WARNING:", "Error reading configuration. #{problem}"
      {}
    end

    def self.check_defaults(file, sets)
      ignored = sets.is_a?(Array) ? sets.reject { |set| set.is_a?(Hash) && set["values"].is_a?(Hash) } : [sets]
      lines = ignored.flat_map { |set| FrontMatter.holding_lines(set.inspect.gsub(/ ?=> ?/, ": ")) }
      Refusal.unless_empty("Jekyll would ignore these defaults. Write them as a list, each item with scope and values:",
                           lines.map { |line| "#{file}: #{line}" })
    end

    private

    # Of two defaults for one scope Jekyll takes the later, so a later file still overrides a value.
    def joined(key, list)
      earlier = (@lists ||= {})[key]
      @lists[key] = earlier ? items_of(earlier) + items_of(list) : list
    end

    # Jekyll 3 takes a text with commas for a list.
    def items_of(list)
      list.is_a?(String) ? csv_to_array(list) : [list].flatten(1)
    end
  end
end
