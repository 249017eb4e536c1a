# frozen_string_literal: true

# Stops Ruby's clock at TEST_NOW, so that two builds can be compared byte for byte.
Time.singleton_class.prepend(Module.new { define_method(:now) { |**| Time.at(Integer(ENV.fetch("TEST_NOW"))) } })
