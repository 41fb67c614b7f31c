"""What the tests share: small dossiers, and the ways a user runs Greenfolio."""
