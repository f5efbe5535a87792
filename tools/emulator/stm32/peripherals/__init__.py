"""The registers of the chips, named as in ST's reference manuals RM0008 and RM0383."""
