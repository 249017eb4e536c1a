# frozen_string_literal: true

require "csv"
require "yaml"

module JekyllEdge
  # Ruby's parsers say which line of a data file or a configuration is wrong, and not always of which file.
  module DataErrors
    def self.naming(path, *kinds)
      yield
    rescue Psych::Exception, *kinds => e
      raise Jekyll::Errors::FatalException, "(#{path}): #{e.message.sub(/\A\(.*?\): /, '')}"
    end

    # For the files of `_data`.
    module Reader
      def read_data_file(path)
        DataErrors.naming(path, CSV::MalformedCSVError, EncodingError, ArgumentError) { super }
      end
    end

    # For `_config.yml`.
    module Configuration
      def safe_load_file(path)
        DataErrors.naming(path) { super }
      end
    end
  end
end

Jekyll::DataReader.prepend(JekyllEdge::DataErrors::Reader)
Jekyll::Configuration.prepend(JekyllEdge::DataErrors::Configuration)
