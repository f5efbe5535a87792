"""An STM32F103 or STM32F411 that logs what it does on its pins. See ../run-stm32."""
