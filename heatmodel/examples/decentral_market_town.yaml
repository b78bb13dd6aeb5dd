# An invented area, costed with the template's illustrative figures.
kind: decentral
format: 1
study: {name: Market town centre (an invented area), interest_rate: 0.035, carbon_price: 80}
source: {description: "Illustrative figures, rounded from the Hotmaps data for the UK in 2020"}
buildings:
  - {name: Terraces, type: Single-family / terraced houses, age: Before 1945, count: 420, floor_area: 85,
     space_heating: 165}
  - {name: Renovated terraces, type: Single-family / terraced houses, age: Before 1945, installation: New, count: 130,
     floor_area: 85, savings: 0.4, solar_fraction: 0.15, space_heating: 165}
  - {name: Blocks of flats, type: Apartment blocks, age: 1970 - 1979, count: 14, floor_area: 2400}
  - {name: Offices, type: Offices, age: 1990 - 1999, count: 6, floor_area: 3000}
  - {name: School, type: Education, age: 1945 - 1969, floor_area: 5200, savings: 0.2}
mix:
  - {technology: Natural gas, share: 0.85}
  - {technology: Oil boiler, share: 0.05}
  - {technology: Heat pump (air to water), share: 0.1}
  - {building: Renovated terraces, technology: Natural gas, share: 0.3}
  - {building: Renovated terraces, technology: Heat pump (air to water), share: 0.7}
  - {building: Blocks of flats, technology: Natural gas, share: 0.6}
  - {building: Blocks of flats, technology: Electric heater, share: 0.4}
  - {building: School, technology: Biomass boiler (automatic), share: 1}
