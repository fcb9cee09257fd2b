summary: Read and change the channel, and moderate its chat
