name: Gooseberry
uuid: 6f0d3c52-8a4e-4b7b-9d15-27c1e0a9b3f4
source: 2025-2026 ICPC NERC Southern and Volga Russian Regional Contest, problem D (Codeforces Gym 106144)
license: unknown
validation: custom
limits:
  time_multiplier: 3
  memory: @MEGABYTES@
