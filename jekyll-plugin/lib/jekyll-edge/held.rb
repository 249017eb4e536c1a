# frozen_string_literal: true

require "json"

module JekyllEdge
  # Notes each document that Jekyll holds back only for its date.
  module Held
    DOCUMENTS = {} # rubocop:disable Style/MutableConstant

    def self.install(file)
      Jekyll::Publisher.prepend(self)
      Jekyll::Hooks.register(:site, :post_write) { File.write(file, JSON.generate(DOCUMENTS)) }
    end

    # Where the configuration fixes `time`, Jekyll also holds back documents whose date has passed, and no later build
    # will publish those.
    def publish?(document)
      if hidden_in_the_future?(document) && can_be_published?(document) && document.date > Time.now
        DOCUMENTS[document.relative_path] = document.date.to_i * 1000
      end
      super
    end
  end
end
