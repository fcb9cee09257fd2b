summary: Read and change the channel itself
