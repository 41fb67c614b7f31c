from greenfolio.cli.main import main

main()
