// SPDX-License-Identifier: GPL-2.0-only
/*
 * A Digital View panel on a PC's COM port. Documentation/pc.rst says how to
 * find the port's path and how to install the table.
 */
#define PORT		\_SB.PCI0.SF8.COM2
#define PORT_STRING	"\\_SB.PCI0.SF8.COM2"

DefinitionBlock ("", "SSDT", 2, "SDISP", "COM2", 1)
{
	External (PORT, DeviceObj)

	Scope (PORT)
	{
		Device (SDSP)
		{
			// This ID has Linux match on "compatible", as with a device tree.
			Name (_HID, "PRP0001")

			// Linux takes only the port from here; the rate is current-speed.
			Name (_CRS, ResourceTemplate ()
			{
				UartSerialBusV2 (2400, DataBitsEight, StopBitsOne, 0, LittleEndian,
						 ParityTypeNone, FlowControlNone, 16, 16, PORT_STRING)
			})

			Name (_DSD, Package ()
			{
				ToUUID ("daffd814-6eba-4d8c-8a91-bc9bbf4aa301"),
				Package ()
				{
					Package () { "compatible", "digitalview,controller" },
					Package () { "current-speed", 2400 },
					Package () { "label", "panel" },
				}
			})
		}
	}
}
