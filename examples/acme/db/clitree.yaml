summary: Work with the database
