package classroom

func studentRoutes() []route { return nil }
